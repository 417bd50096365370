import { formatAmount } from '../../../common/values/decimal';
import type { MappedFile } from '../reading/mapped-file';
import { asWarning, type Question } from './question';
import { signUndecided } from './question-messages';

/** Asked when what members gave would post as negative while their pay does not. Some reports write deductions so. */
export function signQuestions({ map, tally }: MappedFile, takenPay: number): Question[] {
  const { deductionsAreNegative: areNegative } = map;
  const posts = areNegative ? -tally.deductions : tally.deductions;
  const isOpen = posts < 0 && takenPay >= 0 && areNegative !== false;
  if (!isOpen && areNegative === undefined) return [];
  const message = signUndecided({ total: formatAmount(posts), compensation: formatAmount(takenPay) });
  return [
    {
      id: 'sign',
      topic: 'sign',
      subject: 'Members’ contributions with a minus sign',
      amount: tally.deductions,
      choices: [
        {
          id: 'withheld',
          label: 'They were withheld: the file writes deductions as negative',
          apply: (each) => ({ ...each, deductionsAreNegative: true }),
        },
        {
          id: 'refunded',
          label: 'They were given back to the members',
          apply: (each) => ({ ...each, deductionsAreNegative: false }),
        },
      ],
      answer: isOpen ? undefined : areNegative ? 'withheld' : 'refunded',
      message: isOpen ? (map.leftOut === undefined ? asWarning(message) : message) : undefined,
    },
  ];
}
