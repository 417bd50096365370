import { oneOf, quote } from '../../../common/messages/message';
import { withPayCodeInTitles } from '../definition/changes';
import { fieldIn } from '../definition/definition';
import { isRegularCode, isUnusualPay } from '../meanings/meanings';
import type { MappedFile } from '../reading/mapped-file';
import { asWarning, type Question } from './question';
import { titlesUndecided } from './question-messages';

/** Asked when rows stand under a title or on a sheet named like "Overtime", and nothing else gives their pay code. */
export function titleQuestions({ map, tally }: MappedFile): Question[] {
  const titles = [...tally.titles];
  const unusual = titles.filter(isUnusualPay);
  const hasCodes = map.fields.some(({ field, constant }) => field === 'status' && constant === undefined);
  if (hasCodes || unusual.length === 0 || !fieldIn(map, 'compensation')) return [];
  const message = titlesUndecided({ titles: oneOf(unusual.slice(0, 3).map(quote)) });
  return [
    {
      id: 'titles',
      topic: 'titles',
      subject: 'Titles and sheet names',
      choices: [
        { id: 'pay-code', label: 'Each is the pay code of the rows under it', apply: withPayCodeInTitles },
        {
          id: 'labels',
          label: 'They say nothing of the kind of pay',
          apply: (each) => ({ ...each, titlesAreLabels: true }),
        },
      ],
      answer: map.titlesAreLabels ? 'labels' : undefined,
      suggested: titles.some(isRegularCode) ? 'pay-code' : undefined,
      message: map.titlesAreLabels ? undefined : map.leftOut === undefined ? asWarning(message) : message,
    },
  ];
}
