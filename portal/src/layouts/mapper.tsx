import { Button, Label, Select, Table } from '@trussworks/react-uswds';
import { type ReactNode, useId, useState } from 'react';
import { call } from '../api/client';
import { useApi } from '../api/queries';
import type { Given } from '../api/types';
import { TieOut } from '../reports/tie-out';
import { useGroups, useWorkplace } from '../session/workplace';
import { Failure, Loaded, Messages, Note } from '../ui/feedback';
import { Form } from '../ui/form';
import { counted, dollars, grouped, inWords, isZero, month, monthsAfter } from '../ui/format';
import { Section } from '../ui/page';
import { type Identities, isSettled, linksFor, People } from './people';
import { Decisions, headingOf, OpenQuestions, PayCodes } from './questions';
import { type Proposal, useProposal } from './use-proposal';

type Start = Pick<NonNullable<Given<'proposeDataMap'>['query']>, 'saved' | 'dataMapId' | 'reportingGroup' | 'period'>;

/** The messages that the mapper's own controls answer. */
export const isAnswerable = ({ code }: { code: string }): boolean =>
  code.endsWith('-undecided') || code === 'person-unlinked' || code === 'column-new';

const MONTHS_OFFERED = 14;
const MOST_LINKS = 200;

function OwnRows({ proposal: { columns, rows } }: { proposal: Proposal }): ReactNode {
  return (
    <div className="scrolls sample" role="group" aria-label="Your first rows" tabIndex={0}>
      <Table compact>
        <caption className="usa-sr-only">Your first rows</caption>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.id} scope="col">
                {headingOf(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, 6).map(({ row, cells }) => (
            <tr key={row}>
              {cells.map((cell, index) => (
                <td key={index}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}

function Picker({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: string | undefined;
  options: { code: string; meaning: string }[];
  onChange: (value: string) => void;
}): ReactNode {
  const id = useId();
  return (
    <div className="question">
      <Label htmlFor={id}>{label}</Label>
      <Select id={id} name={id} value={value ?? ''} onChange={({ target }) => onChange(target.value)}>
        {value === undefined && <option value="">Choose…</option>}
        {options.map(({ code, meaning }) => (
          <option key={code} value={code}>
            {meaning}
          </option>
        ))}
      </Select>
    </div>
  );
}

function Months({ proposal: { months, monthsEarned, definition } }: { proposal: Proposal }): ReactNode {
  const dated = months.flatMap(({ period, ...pay }) => (period ? { period, ...pay } : []));
  const isElsewhere = monthsEarned.some((earned) => !dated.some(({ period }) => period === earned));
  return (
    <>
      {dated.map(({ period, compensation, hours }) => (
        <p key={period}>
          <strong>The report for {month(period)}</strong> will have {dollars(compensation)} of pay
          {isZero(hours) ? ' and no hours' : ` and ${grouped(hours)} hours`}.
        </p>
      ))}
      {isElsewhere && (
        <p>
          Its pay was earned in {new Intl.ListFormat('en-US').format(monthsEarned.map(month))}.
          {definition.splitPeriods && ' A pay period that spans two months is divided by its weekdays.'}
        </p>
      )}
    </>
  );
}

interface MapperProps {
  file: File;
  start: Start;
  /** Whether the file is sent once its layout is saved, and so needs a month. */
  sends: boolean;
  onSaved: (sendWith: Omit<Start, 'saved'>) => void;
  onCancel: () => void;
}

/** Shows a file's own rows, asks what its layout leaves open, and ties it out before anything is saved. */
export function Mapper({ file, start, sends, onSaved, onCancel }: MapperProps): ReactNode {
  const { today } = useWorkplace().rulebook;
  const groups = useGroups();
  const [period, setPeriod] = useState(start.period);
  const [chosenGroup, setGroup] = useState(start.reportingGroup);
  const [identities, setIdentities] = useState<Identities>({});
  const reportingGroup = chosenGroup ?? groups.only;
  const peopleLeftOut = Object.keys(identities).filter((key) => identities[key]?.as === 'left-out');
  const {
    proposal: loaded,
    answers,
    startOver,
  } = useProposal(file, { ...start, period, reportingGroup }, peopleLeftOut);
  const savedId = loaded.data?.dataMapId ?? '';
  const saved = useApi('getDataMap', { path: { id: savedId } }, { enabled: savedId !== '' }).data;

  const save = async ({ definition, people }: Proposal, name: string): Promise<void> => {
    const asked = Object.entries(identities).filter(
      ([key, identity]) => identity?.as === 'left-out' || people.some((person) => person.key === key),
    );
    const links = linksFor(Object.fromEntries(asked), reportingGroup);
    for (let first = 0; first < links.length; first += MOST_LINKS)
      await call('linkEmployees', { body: { links: links.slice(first, first + MOST_LINKS) } });
    const body = { name, definition };
    const { id } = saved
      ? await call('replaceDataMap', { path: { id: saved.id }, body, headers: { 'If-Match': `"${saved.version}"` } })
      : await call('createDataMap', { body });
    onSaved({ dataMapId: id, reportingGroup: chosenGroup, period });
  };

  const body = (proposal: Proposal): ReactNode => {
    const { questions, people, messages, unmappedFields, months, definition } = proposal;
    const faults = messages.filter((message) => !isAnswerable(message) && message.field !== 'definition');
    if (definition.fields.length === 0 && faults.some(({ code }) => code === 'people-across-columns'))
      return (
        <Note type="error">
          <Messages of={faults} />
        </Note>
      );
    const lacksMonth = sends && months.some((each) => each.period === null);
    const lacksGroup = !reportingGroup && !definition.fields.some(({ field }) => field === 'reportingGroup');
    const open =
      questions.length +
      people.filter(({ key }) => !isSettled(identities[key])).length +
      Number(lacksMonth) +
      Number(lacksGroup);
    const isReady =
      open === 0 && unmappedFields.length === 0 && !faults.some(({ severity }) => severity === 'rejection');
    const offered = Array.from({ length: MONTHS_OFFERED }, (_, back) => monthsAfter(today, 1 - back));
    return (
      <>
        <p>
          {saved
            ? `It is read by your layout “${saved.name}”. If you change that, the agency looks at the next report that it reads.`
            : 'We have not seen a file like this from you. Check how we read it, and we will remember. The agency looks at the first report before it can be committed.'}
        </p>
        <OwnRows proposal={proposal} />
        {groups.choices.length > 1 && (
          <Picker
            label="Reporting group"
            value={chosenGroup}
            options={groups.choices}
            onChange={(number) => {
              setGroup(number);
              startOver();
            }}
          />
        )}
        {(lacksMonth || period) && (
          <Picker
            label="Month in which it was paid"
            value={period}
            options={offered.map((code) => ({ code, meaning: month(code) }))}
            onChange={setPeriod}
          />
        )}
        <OpenQuestions {...{ proposal, answers }} />
        <PayCodes {...{ proposal, answers }} />
        <People {...{ people, identities }} onChange={setIdentities} />
        <Decisions {...{ proposal, answers }} />
        {faults.length > 0 && (
          <Note type="warning">
            <Messages of={faults.slice(0, 10)} />
          </Note>
        )}
        <h3>What will be sent</h3>
        <div aria-live="polite">
          <Months proposal={proposal} />
          <TieOut of={proposal.tieOut} result="Pay to report" />
        </div>
        {isReady && !loaded.isPlaceholderData && (savedId === '' || saved) ? (
          <Form
            shape="NewDataMap"
            initial={{ name: saved?.name ?? file.name.replace(/\.\w+$/, '').slice(0, 100) }}
            fields={[{ name: 'name', label: 'A name for this layout' }]}
            submit={sends ? 'Save it and send the file' : 'Save the layout'}
            onSubmit={({ name }) => save(proposal, name)}
          />
        ) : (
          <Note type={loaded.isPlaceholderData ? 'info' : 'warning'}>
            {loaded.isPlaceholderData
              ? 'Reading the file again…'
              : open > 0
                ? `${counted(open, 'answer')} still needed above.`
                : unmappedFields.length > 0
                  ? `Say which column holds: ${unmappedFields.map(inWords).join('; ')}.`
                  : 'Mend what is listed above, in the file or in how its columns are read.'}
          </Note>
        )}
      </>
    );
  };

  return (
    <Section
      title={`How should we read ${file.name}?`}
      actions={
        <Button type="button" unstyled onClick={onCancel}>
          Choose another file
        </Button>
      }
    >
      {loaded.error ? (
        <Failure error={loaded.error}>
          {' '}
          <Button type="button" unstyled onClick={() => void loaded.refetch()}>
            Try again
          </Button>
        </Failure>
      ) : (
        <Loaded from={loaded}>{body}</Loaded>
      )}
    </Section>
  );
}
