import { Select } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { call } from '../api/client';
import { useApi, useHelp } from '../api/queries';
import type { Schemas } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { ActionButton } from '../ui/dialog';
import { Loaded } from '../ui/feedback';
import { FileDrop } from '../ui/file-drop';
import { Form } from '../ui/form';
import { day, inWords } from '../ui/format';
import { Rows } from '../ui/list';
import { Facts, Page, Section } from '../ui/page';
import { ApprovalBadge } from './layouts';
import { Mapper } from './mapper';
import { headingOf } from './questions';

type Definition = Schemas['DataMapDefinition'];
type Translation = Schemas['CodeTranslation'];

/** Each column that the layout names, and what it makes of it. */
function usesOf({ fields, lines, employeeNumber, leftOut = [] }: Definition): { column: string; use: string }[] {
  const read = [{ fields }, ...lines].flatMap(({ fields: own = [] }) => {
    const status = own.find(({ field }) => field === 'status')?.constant;
    return own.flatMap((each) => {
      const name = { compensation: 'Pay', status: 'Pay code' }[each.field as string] ?? inWords(each.field);
      const use = status ? `${name}, as ${status}` : name;
      if (each.constant !== undefined) return [];
      if (each.caption ?? each.above)
        return { column: each.caption ? `The title “${each.caption}”` : 'The title above each row', use };
      return [
        ...[each, ...(each.plus ?? [])].map((source) => ({ column: headingOf(source), use })),
        ...(each.holds ?? []).map((part) => ({
          column: headingOf(part),
          use: `Taken out of ${headingOf(each)}, ${part.status ? `as ${part.status}` : 'and not reported'}`,
        })),
      ];
    });
  });
  return [
    ...(employeeNumber ? [{ column: headingOf(employeeNumber), use: 'Employee number' }] : []),
    ...read,
    ...leftOut.map((each) => ({
      column: each.sheet ? `Sheet ${each.sheet}` : headingOf(each),
      use: `Left out: ${inWords(each.reason).toLowerCase()}`,
    })),
  ];
}

const meaningOf = ({ from, ...meaning }: Translation): string =>
  JSON.stringify(meaning, ['to', 'withoutHours', 'withheld', 'leftOut']);

function withCodeChanged(definition: Definition, code: Translation, meaning: string): Definition {
  const change = (fields: Definition['fields']): Definition['fields'] =>
    fields.map((field) => ({
      ...field,
      codes: field.codes?.map((each) =>
        each === code ? { from: code.from, ...(JSON.parse(meaning) as object) } : each,
      ),
    }));
  const lines = definition.lines.map((line) => ({ ...line, fields: line.fields && change(line.fields) }));
  return { ...definition, fields: change(definition.fields), lines };
}

function Editor({ map }: { map: Schemas['DataMap'] }): ReactNode {
  const { can, rulebook } = useWorkplace();
  const [definition, setDefinition] = useState(map.definition);
  const statuses = useHelp('status');
  const codes = [definition, ...definition.lines]
    .flatMap(({ fields = [] }) => fields)
    .flatMap(({ field, codes: own = [] }) => (field === 'status' ? own : []));
  const describe = ({ to, withoutHours, withheld, leftOut }: Translation): string =>
    leftOut
      ? `Left out: ${inWords(leftOut).toLowerCase()}`
      : withheld
        ? 'The member’s contribution'
        : `${to ?? 'No status'}${withoutHours ? ', without its hours' : `: ${statuses.find(({ code }) => code === to)?.text ?? ''}`}`;
  const offered: Translation[] = [
    { from: '', to: rulebook.regularStatus },
    { from: '', leftOut: 'not-reportable' },
    { from: '', leftOut: 'deduction' },
    { from: '', withheld: true },
    ...statuses.map(({ code }) => ({ from: '', to: code })),
  ];
  const editable = can('replaceDataMap');
  return (
    <Section title="How it reads a file">
      <Facts
        of={{ Version: map.version, Saved: day(map.createdAt), Status: <ApprovalBadge approved={map.approved} /> }}
      />
      <Rows
        label="Columns"
        rows={usesOf(definition)}
        columns={{ Column: ({ column }) => <strong>{column}</strong>, 'Read as': ({ use }) => use }}
      />
      {codes.length > 0 && (
        <Rows
          label="Pay codes"
          rows={codes}
          columns={{
            'Pay code': ({ from }) => <strong>{from}</strong>,
            'Read as': (code) => (
              <Select
                id={`code-${codes.indexOf(code)}`}
                name="meaning"
                aria-label={`Code ${code.from} is`}
                disabled={!editable}
                value={meaningOf(code)}
                onChange={({ target }) => setDefinition(withCodeChanged(definition, code, target.value))}
              >
                {[...new Map([...offered, code].map((each) => [meaningOf(each), describe(each)]))].map(
                  ([value, label]) => (
                    <option key={value} value={value}>
                      {label}
                    </option>
                  ),
                )}
              </Select>
            ),
          }}
        />
      )}
      {editable && (
        <Form
          shape="NewDataMap"
          initial={{ name: map.name }}
          fields={[{ name: 'name', hint: 'A change to anything else must be approved by the agency.' }]}
          submit="Save the layout"
          onSubmit={({ name }) =>
            call('replaceDataMap', {
              path: { id: map.id },
              body: { name, definition },
              headers: { 'If-Match': `"${map.version}"` },
            })
          }
        />
      )}
    </Section>
  );
}

export function LayoutScreen(): ReactNode {
  const { id = '' } = useParams();
  const navigate = useNavigate();
  const { can } = useWorkplace();
  const [file, setFile] = useState<File>();
  const loaded = useApi('getDataMap', { path: { id } });
  const close = (): void => setFile(undefined);
  const remove = can('deleteDataMap') && (
    <ActionButton
      label="Delete the layout"
      look="link"
      confirm="Files are no longer read by it. Reports that it has read are kept."
      run={() => call('deleteDataMap', { path: { id } }).then(() => navigate('/layouts'))}
    />
  );
  return (
    <Page title={loaded.data?.name ?? 'Layout'} actions={remove}>
      {file ? (
        <Mapper file={file} start={{ dataMapId: id }} sends={false} onSaved={close} onCancel={close} />
      ) : (
        <>
          <Loaded from={loaded}>{(map) => <Editor key={`${map.version} ${map.name}`} map={map} />}</Loaded>
          {can('proposeDataMap') && (
            <Section title="Change its columns">
              <FileDrop
                label="Drop one of these exports here, or choose one"
                hint="You see its rows and totals as you change the layout. The file is not sent as a report."
                onFile={setFile}
              />
            </Section>
          )}
        </>
      )}
    </Page>
  );
}
