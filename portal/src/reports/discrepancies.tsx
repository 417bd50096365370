import { Button } from '@trussworks/react-uswds';
import type { ReactNode } from 'react';
import { call, WAIT } from '../api/client';
import type { Report, Schemas } from '../api/types';
import { useWorkplace } from '../session/workplace';
import { FormButton } from '../ui/dialog';
import type { FieldGiven } from '../ui/field-specs';
import { withPlainDates } from '../ui/format';
import { List } from '../ui/list';
import { Section } from '../ui/page';

const RESOLUTIONS: Record<Schemas['ResolutionAction'], [label: string, fields: FieldGiven[]]> = {
  'set-termination-date': [
    'Set the termination date',
    [{ name: 'terminationDate', hint: 'The day after the last day worked. Leave it blank if they have not left.' }],
  ],
  'enter-leave': [
    'Enter leave',
    [
      { name: 'leaveBeginDate', hint: 'The first day of the pay period, if left blank.' },
      { name: 'leaveEndDate', hint: 'Leave it blank while the leave goes on.' },
    ],
  ],
  'add-pay': ['Add the pay', [{ name: 'compensation', hint: 'Their pay for the period.', required: true }]],
  'move-wages': ['Move the wages', []],
};

export function Discrepancies({ report, onOpen }: { report: Report; onOpen: (number: number) => void }): ReactNode {
  const [path, { can }] = [{ id: report.id }, useWorkplace()];
  return (
    <Section title="Discrepancies">
      <List
        of="listDiscrepancies"
        given={{ path }}
        keyOf={({ text }) => text}
        label="Discrepancies"
        empty="The payroll agrees with the service records."
        columns={{
          What: ({ text }) => withPlainDates(text),
          'Likely cause': ({ causes, memberId, line, text }) => (
            <ul className="causes">
              {memberId === null && line !== null ? (
                <li>
                  <Button type="button" unstyled onClick={() => onOpen(line)}>
                    Change line {line}
                  </Button>
                </li>
              ) : (
                causes.map(({ cause, action }) => (
                  <li key={action}>
                    {cause}{' '}
                    {can('resolveDiscrepancy') && memberId && (
                      <FormButton
                        label={RESOLUTIONS[action][0]}
                        look="link"
                        intro={<p>{withPlainDates(text)}</p>}
                        shape="DiscrepancyResolution"
                        fields={RESOLUTIONS[action][1]}
                        initial={{
                          memberId,
                          action,
                          ...(action === 'set-termination-date' && { terminationDate: null }),
                        }}
                        onSubmit={(body) => call('resolveDiscrepancy', { path, body, headers: WAIT })}
                      />
                    )}
                  </li>
                ))
              )}
            </ul>
          ),
        }}
      />
    </Section>
  );
}
