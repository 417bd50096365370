import { Select } from '@trussworks/react-uswds';
import { type ReactNode, useId, useState } from 'react';
import type { Schemas } from '../api/types';
import { specsOf } from '../ui/field-specs';
import { dollars, grouped, isZero, withPlainDates } from '../ui/format';
import { Rows } from '../ui/list';
import type { Answers, Proposal, Question } from './use-proposal';

type Option = Pick<Schemas['MapChoice'], 'id' | 'label' | 'compensation' | 'hours'>;

const withResult = ({ label, compensation, hours }: Option): string =>
  compensation
    ? `${label} (pay comes to ${dollars(compensation)})`
    : hours
      ? `${label} (hours come to ${grouped(hours)})`
      : label;

interface ChooserProps {
  id: string;
  label: string;
  options: Option[];
  chosen: string | null;
  answers: Answers;
}

function Chooser({ id, label, options, chosen, answers }: ChooserProps): ReactNode {
  const value = answers.pending(id) ?? chosen ?? '';
  return (
    <Select
      id={useId()}
      name={id}
      aria-label={label}
      value={value}
      onChange={({ target }) => answers.give(id, target.value)}
    >
      {value === '' && <option value="">Choose…</option>}
      {options.map((option) => (
        <option key={option.id} value={option.id}>
          {withResult(option)}
        </option>
      ))}
    </Select>
  );
}

/** The likely answer comes first. */
const optionsOf = ({ choices, suggested }: Question): Option[] =>
  choices
    .map((choice) => (choice.id === suggested ? { ...choice, label: `${choice.label} (likely)` } : choice))
    .toSorted((a, b) => Number(b.id === suggested) - Number(a.id === suggested));

const isCode = ({ topic }: Question): boolean => topic.endsWith('-code');

/** The open questions, other than codes. One that has been answered stays in its place, so that it can be changed. */
export function OpenQuestions({ proposal, answers }: { proposal: Proposal; answers: Answers }): ReactNode {
  const [asked, setAsked] = useState<Question[]>([]);
  const fresh = proposal.questions.filter(
    (question) => !isCode(question) && !asked.some(({ id }) => id === question.id),
  );
  if (fresh.length > 0) setAsked([...asked, ...fresh]);
  const all = [...proposal.questions, ...proposal.decisions];
  const shown = asked.flatMap(({ id, text }) => {
    const now = all.find((each) => each.id === id);
    return now ? { ...now, text: now.text ?? text } : [];
  });
  if (shown.length === 0) return null;
  return (
    <>
      <h3>Questions</h3>
      {shown.map((question) => (
        <div className="question" key={question.id}>
          <p>{withPlainDates(question.text ?? '')}</p>
          <Chooser
            id={question.id}
            label={`${question.subject} is`}
            options={optionsOf(question)}
            chosen={question.answer}
            answers={answers}
          />
        </div>
      ))}
    </>
  );
}

export function PayCodes({ proposal, answers }: { proposal: Proposal; answers: Answers }): ReactNode {
  const codes = [...proposal.questions, ...proposal.decisions].filter(isCode).sort((a, b) => a.id.localeCompare(b.id));
  if (codes.length === 0) return null;
  return (
    <>
      <h3>Pay codes</h3>
      <Rows
        label="Pay codes"
        rows={codes}
        columns={{
          Code: ({ subject }) => <strong>{subject}</strong>,
          $Amount: ({ amount }) => amount && dollars(amount),
          $Hours: codes.some(({ hours }) => !isZero(hours ?? '')) && (({ hours }) => hours && grouped(hours)),
          'Read as': (code) => (
            <Chooser
              id={code.id}
              label={`Code ${code.subject} is`}
              options={optionsOf(code)}
              chosen={code.answer}
              answers={answers}
            />
          ),
        }}
      />
    </>
  );
}

const AMOUNTS = ['compensation', 'hours', 'days', 'memberContribution', 'employerContribution', 'amount'];
const FIELDS: Option[] = [
  { id: 'employeeNumber', label: 'Employee number' },
  ...(specsOf('FieldMap', ['field'])[0]?.choices ?? []).map(({ code, meaning }) => ({
    id: code,
    label: code === 'status' ? 'Pay code' : meaning,
  })),
].sort((a, b) => a.label.localeCompare(b.label));

export const headingOf = ({ heading, column, start }: Schemas['MapColumn']): string =>
  heading ?? (start ? `From position ${start}` : `Column ${column ?? ''}`);

/** What has been decided without asking, for whoever wants to change it. */
export function Decisions({ proposal, answers }: { proposal: Proposal; answers: Answers }): ReactNode {
  const { columns, decisions, questions, unmappedFields } = proposal;
  const ofColumns = columns
    .filter(({ id }) => !questions.some((question) => question.id === id))
    .map(({ id, fields: [field], isEmployeeNumber, ...source }) => {
      const decision = decisions.find((each) => each.id === id);
      const options = decision
        ? [...decision.choices, ...FIELDS.filter((each) => !AMOUNTS.includes(each.id))]
        : [{ id: 'unused', label: 'Not used' }, ...FIELDS];
      const chosen = decision?.answer ?? (isEmployeeNumber ? 'employeeNumber' : (field ?? 'unused'));
      return { id, subject: headingOf(source), options, chosen };
    });
  const others = decisions
    .filter((decision) => decision.topic !== 'column' && !isCode(decision))
    .map(({ id, topic, subject, choices, answer }) => ({
      id,
      subject: topic === 'sheet' ? `Sheet ${subject}` : subject,
      options: choices,
      chosen: answer,
    }));
  const [open, setOpen] = useState(unmappedFields.length > 0 && questions.length === 0);
  return (
    <details className="group" open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>See or change how each column is read</summary>
      {open && (
        <Rows
          label="How each column is read"
          rows={[...ofColumns, ...others]}
          columns={{
            Column: ({ subject }) => <strong>{subject}</strong>,
            Holds: (each) => <Chooser {...each} label={`${each.subject} holds`} answers={answers} />,
          }}
        />
      )}
    </details>
  );
}
