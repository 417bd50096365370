import type { ReactNode } from 'react';
import { useApi } from '../api/queries';
import type { Report, Schemas } from '../api/types';
import { Loaded } from '../ui/feedback';
import { dollars, grouped, isZero } from '../ui/format';
import { Rows } from '../ui/list';
import { Section } from '../ui/page';

const negated = (amount: string): string =>
  isZero(amount) ? amount : amount.startsWith('-') ? amount.slice(1) : `-${amount}`;

/** The file's total, less what is left out, down to what posts. */
export function TieOut({ of, result }: { of: Schemas['TieOut']; result: string }): ReactNode {
  const { file, leftOut, posts, notCounted } = of;
  const rows = [
    { ...file, text: 'In the file', isTotal: true },
    ...leftOut.map(({ text, compensation, hours }) => ({
      text,
      compensation: negated(compensation),
      hours: negated(hours),
      isTotal: false,
    })),
    { ...posts, text: result, isTotal: true },
  ];
  const stressed = (text: string, isTotal: boolean): ReactNode => (isTotal ? <strong>{text}</strong> : text);
  return (
    <>
      <Rows
        label="Tie-out"
        rows={rows}
        columns={{
          _Part: ({ text, isTotal }) => stressed(text, isTotal),
          $Pay: ({ compensation, isTotal }) => stressed(dollars(compensation), isTotal),
          $Hours: !isZero(file.hours) && (({ hours, isTotal }) => stressed(grouped(hours), isTotal)),
        }}
      />
      {notCounted.length > 0 && (
        <details>
          <summary>Also in the file, and not pay ({notCounted.length})</summary>
          <Rows
            label="Not pay"
            rows={notCounted}
            columns={{
              What: ({ what }) => what,
              Because: ({ reason }) => reason,
              $Total: ({ total }) => total && grouped(total),
            }}
          />
        </details>
      )}
    </>
  );
}

export function ReportTieOut({ report: { id, status } }: { report: Report }): ReactNode {
  return (
    <Section title="Tie-out">
      <Loaded from={useApi('getTieOut', { path: { id } })}>
        {(tieOut) => <TieOut of={tieOut} result={status === 'accepted' ? 'Pay that posted' : 'Pay to post'} />}
      </Loaded>
    </Section>
  );
}
