import { Button, Checkbox, ErrorMessage } from '@trussworks/react-uswds';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useId, useState } from 'react';
import { call, Refusal } from '../api/client';
import { refresh } from '../api/queries';
import type { Report, Schemas } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { grouped, isZero, personOf, plainAmount } from '../ui/format';
import { List } from '../ui/list';
import { Badge, Section } from '../ui/page';
import { AddLine } from './line-editor';
import { describeLine, type Line } from './line-fields';
import { inTurn, unsavedCells } from './line-saves';
import { isOpen } from './status';

type Amount = 'hours' | 'days' | 'compensation';
type Earnings = Schemas['EarningsLine'];

/** Enter and the up and down arrows move within a column, as in a spreadsheet. */
function moveFrom(event: KeyboardEvent<HTMLInputElement>): void {
  const { key, shiftKey, currentTarget: cell } = event;
  const step = key === 'ArrowUp' || (key === 'Enter' && shiftKey) ? -1 : Number(key === 'ArrowDown' || key === 'Enter');
  if (step === 0) return;
  event.preventDefault();
  const column = [...(cell.closest('table')?.querySelectorAll<HTMLInputElement>(`input[name=${cell.name}]`) ?? [])];
  const next = column[column.indexOf(cell) + step];
  if (!next) cell.blur();
  (next ?? cell).focus();
}

/** Saves as it is left. What was typed stays until it is saved, so a refusal loses nothing. */
function Cell({
  line,
  name,
  label,
  save,
}: {
  line: Line;
  name: Amount;
  label: string;
  save: (line: Line, change: Partial<Earnings>) => Promise<void>;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [error, setError] = useState<Error>();
  const [stored, id] = [line.earnings?.[name] ?? '', useId()];
  const fault = error instanceof Refusal ? error.messages[0] : undefined;
  const leave = (): void => {
    if (typed === undefined) return;
    unsavedCells.add(id);
    save(line, { [name]: plainAmount(typed) || '0' }).then(() => {
      unsavedCells.delete(id);
      setError(undefined);
      setTyped((now) => (now === typed ? undefined : now));
    }, setError);
  };
  // The browser's Back button takes the cell away without its being left.
  const onRemoval = useEffectEvent(() => {
    if (!unsavedCells.has(id)) leave();
    unsavedCells.delete(id);
  });
  useEffect(() => () => onRemoval(), []);
  return (
    <>
      <input
        className="usa-input cell"
        name={name}
        inputMode="decimal"
        autoComplete="off"
        aria-label={`${label} for ${personOf(line)}, line ${line.number}`}
        aria-invalid={error !== undefined}
        aria-describedby={error && id}
        value={typed ?? stored}
        onChange={({ target }) => setTyped(target.value)}
        onFocus={({ target }) => target.select()}
        onBlur={leave}
        onKeyDown={moveFrom}
      />
      {error && (
        <ErrorMessage id={id}>
          Not saved.{' '}
          {fault?.code === 'field-invalid' ? 'Type a number, such as 1234.50.' : (fault?.text ?? error.message)}
        </ErrorMessage>
      )}
    </>
  );
}

export function LineGrid({ report, onOpen }: { report: Report; onOpen: (number: number) => void }): ReactNode {
  const { rulebook, can } = useWorkplace();
  const open = isOpen(report) && can('replaceReportLine');
  const [held, setHeld] = useState(false);
  const [number, setNumber] = useState('');
  const [state, setState] = useState('');

  // From the line as it then stands, since an earlier save may have changed it.
  const save = (line: Line, change: Partial<Earnings>): Promise<void> =>
    inTurn(async () => {
      const path = { id: report.id, number: line.number };
      setState('Saving…');
      try {
        const [{ earnings } = line] = (await call('listReportLines', { path, query: { number: line.number } })).data;
        const recomputed = 'compensation' in change && {
          memberContribution: undefined,
          employerContribution: undefined,
        };
        await call('replaceReportLine', {
          path,
          body: { earnings: earnings && { ...earnings, ...change, ...recomputed } },
        });
        await refresh();
        setState('Saved.');
      } catch (error) {
        setState('');
        throw error;
      }
    });
  const amount =
    (name: Amount, label: string) =>
    (line: Line): ReactNode =>
      line.earnings && (open ? <Cell {...{ line, name, label, save }} /> : grouped(line.earnings[name] ?? ''));

  return (
    <Section title="Lines" actions={open && <AddLine report={report} />}>
      <div className="filters">
        <label>
          Line number{' '}
          <input
            className="usa-input cell"
            inputMode="numeric"
            value={number}
            onChange={({ target }) => setNumber(target.value.replace(/\D/g, '').slice(0, 9))}
          />
        </label>
        <Checkbox
          id="held"
          name="held"
          label="Only lines that will not post"
          checked={held}
          onChange={() => setHeld(!held)}
        />
        <span role="status">{state}</span>
      </div>
      {open && (
        <p className="usa-hint">
          Each change saves as you leave it, and new pay has its contributions worked out. Enter moves down.
        </p>
      )}
      <List
        of="listReportLines"
        given={{ path: { id: report.id }, query: { held: held || undefined, number: Number(number) || undefined } }}
        size={50}
        keyOf={(line) => line.number}
        label="Lines"
        empty="There are no lines here."
        columns={{
          Line: (line) => (
            <Button type="button" unstyled aria-label={`Open line ${line.number}`} onClick={() => onOpen(line.number)}>
              {line.number}
            </Button>
          ),
          Person: personOf,
          What: (line) => (
            <>
              {line.earnings?.status ?? describeLine(line)}{' '}
              {line.held ? (
                <Badge code="held" />
              ) : (
                line.messages.some(({ severity }) => severity !== 'confirmation') && <Badge code="warning" />
              )}
            </>
          ),
          $Hours: rulebook.linesHaveHours && amount('hours', 'Hours'),
          $Days: rulebook.linesHaveHours && !isZero(report.reported.days) && amount('days', 'Days'),
          $Pay: amount('compensation', 'Pay'),
          $Member: ({ accepted, earnings, contribution }) =>
            (earnings ?? contribution) && accepted && grouped(accepted.memberContributions),
          $Employer: ({ accepted, earnings }) => earnings && accepted && grouped(accepted.employerContributions),
        }}
      />
    </Section>
  );
}
