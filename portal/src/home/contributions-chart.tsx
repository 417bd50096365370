import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { dollars, isZero, month, plus, shortMonth } from '../ui/format';
import { Rows } from '../ui/list';
import { Empty } from '../ui/page';

type Month = Schemas['MonthlyTotals'];

const [WIDTH, HEIGHT, TOP, BOTTOM] = [720, 220, 22, 24];
const COMPACT = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  notation: 'compact',
  maximumSignificantDigits: 3,
});
const sizeOf = (amount: string): number => Math.max(0, Number(amount));
const totalOf = ({ accepted }: Month): string => plus(accepted.memberContributions, accepted.employerContributions);

export function ContributionsChart({ months }: { months: Month[] }): ReactNode {
  const most = Math.max(
    ...months.map(({ accepted }) => sizeOf(accepted.memberContributions) + sizeOf(accepted.employerContributions)),
  );
  if (most === 0) return <Empty>Nothing has posted in the last twelve months.</Empty>;
  const [step, floor, scale] = [WIDTH / months.length, HEIGHT - BOTTOM, (HEIGHT - TOP - BOTTOM) / most];
  return (
    <>
      <p className="legend">
        <span className="member" /> Members <span className="employer" /> Employer
      </p>
      <svg
        className="chart"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label="Contributions by month. The figures follow."
      >
        {months.map((each, index) => {
          const [member, employer] = [
            sizeOf(each.accepted.memberContributions) * scale,
            sizeOf(each.accepted.employerContributions) * scale,
          ];
          const [bar, middle] = [{ x: (index + 0.2) * step, width: step * 0.6 }, (index + 0.5) * step];
          return (
            <g key={each.period}>
              <rect {...bar} className="member" y={floor - member} height={member} />
              <rect {...bar} className="employer" y={floor - member - employer} height={employer} />
              {!isZero(totalOf(each)) && (
                <text x={middle} y={floor - member - employer - 6}>
                  {COMPACT.format(Number(totalOf(each)))}
                </text>
              )}
              <text x={middle} y={HEIGHT - 6}>
                {shortMonth(each.period)}
              </text>
            </g>
          );
        })}
        <line x1={0} x2={WIDTH} y1={floor} y2={floor} />
      </svg>
      <details>
        <summary>Show the figures</summary>
        <Rows
          label="Contributions by month"
          rows={months}
          columns={{
            Month: ({ period }) => month(period),
            $Members: ({ accepted }) => dollars(accepted.memberContributions),
            $Employer: ({ accepted }) => dollars(accepted.employerContributions),
            $Total: (each) => dollars(totalOf(each)),
          }}
        />
      </details>
    </>
  );
}
