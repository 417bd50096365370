import { Button } from '@trussworks/react-uswds';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { call } from '../api/client';
import { useApi, useHelp } from '../api/queries';
import type { Report } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { ActionButton, FormButton } from '../ui/dialog';
import { Loaded, Messages, Note } from '../ui/feedback';
import type { FieldGiven } from '../ui/field-specs';
import { Form } from '../ui/form';
import { personOf } from '../ui/format';
import { Empty, Section } from '../ui/page';
import { asSent, describeLine, fieldsOf, type Line, type Part, partOf } from './line-fields';
import { isOpen } from './status';

const SSN = { name: 'ssn', label: 'SSN' };

function useFields(report: Report): (part: Part, line?: Line) => FieldGiven[] {
  const { rulebook, employer } = useWorkplace();
  const system = employer?.reportingGroups.find(({ number }) => number === report.reportingGroup)?.system;
  return (part, line) => fieldsOf(part, rulebook, system, line);
}

interface EditorProps {
  report: Report;
  number: number;
  field: string | null;
  onClose: () => void;
}

function Fix({ report, line, field, onClose }: Omit<EditorProps, 'number'> & { line: Line }): ReactNode {
  const [path, part, fields] = [{ id: report.id, number: line.number }, partOf(line), useFields(report)];
  const [saves, setSaves] = useState(0);
  const confirmable = useHelp('message').filter(
    (help) =>
      help.confirmable && line.messages.some(({ code, severity }) => code === help.code && severity === 'rejection'),
  );
  const open = useWorkplace().can('replaceReportLine') && isOpen(report);
  const findings = line.messages.filter(({ severity }) => severity !== 'confirmation');
  return (
    <>
      <p>
        <strong>{personOf(line)}</strong>: {describeLine(line).trim()}.{' '}
        {line.memberId && <Link to={`/members/${line.memberId}`}>See their account</Link>}
      </p>
      {findings.length > 0 ? (
        <Note type={line.held ? 'error' : 'warning'}>
          {saves > 0 && !line.held && 'Saved. This line will post.'}
          <Messages of={findings.map((each) => ({ ...each, line: null }))} />
        </Note>
      ) : line.held ? (
        <Note type="warning">This line waits for another of the same person's to be mended.</Note>
      ) : (
        saves > 0 && <Note type="success">Saved. This line has no messages now.</Note>
      )}
      {open && (
        <Form
          shape="NewReportLine"
          initial={{ [part]: line[part] }}
          focus={field}
          follows
          submit="Save the line"
          fields={[...fields(part, line), { ...SSN, hint: `Only to correct it. It now ends in ${line.ssnLastFour}.` }]}
          onSubmit={(body) => call('replaceReportLine', { path, body: asSent(body) })}
          onDone={() => setSaves(saves + 1)}
        >
          {confirmable.map(({ code }) => (
            <ActionButton
              key={code}
              label="It is right as it is"
              run={() => call('confirmReportLine', { path, body: { code } }).then(() => setSaves(saves + 1))}
            />
          ))}
          <ActionButton
            label="Delete the line"
            look="link"
            confirm={`Line ${line.number}, for ${personOf(line)}, will not be reported.`}
            run={() => call('deleteReportLine', { path }).then(onClose)}
          />
        </Form>
      )}
    </>
  );
}

/** Stays open as the messages change around it, so that the result of a fix can be seen. */
export function LineEditor({ number, ...props }: EditorProps): ReactNode {
  const lines = useApi('listReportLines', { path: { id: props.report.id }, query: { number } });
  return (
    <Section
      title={`Line ${number}`}
      actions={
        <Button type="button" unstyled onClick={props.onClose}>
          Close the line
        </Button>
      }
    >
      <Loaded from={lines}>
        {({ data: [line] }) => (line ? <Fix {...props} line={line} /> : <Empty>The report has no such line.</Empty>)}
      </Loaded>
    </Section>
  );
}

const ADDED: [Part, string][] = [
  ['earnings', 'Add pay'],
  ['profile', 'Add a profile'],
  ['employment', 'Add an employment'],
  ['contribution', 'Add a contribution'],
];

export function AddLine({ report }: { report: Report }): ReactNode {
  const [{ rulebook, has }, fields] = [useWorkplace(), useFields(report)];
  return ADDED.filter(
    ([part]) => part === 'earnings' || (part === 'contribution' ? has('plan-choice') : !rulebook.linesAreWholeRecords),
  ).map(([part, label]) => (
    <FormButton
      key={part}
      label={label}
      look={part === 'earnings' ? 'outline' : 'link'}
      submit="Add the line"
      shape="NewReportLine"
      fields={[{ ...SSN, required: true, hint: 'The number on their Social Security card.' }, ...fields(part)]}
      initial={part === 'earnings' ? { earnings: { status: rulebook.regularStatus } } : { [part]: {} }}
      onSubmit={async (body) => (await call('addReportLine', { path: { id: report.id }, body: asSent(body) })).line}
    />
  ));
}
