import { APPLICATION_MESSAGES } from '../src/app/catalogue';
import type { MessageTemplate } from '../src/common/messages/message';
import { compareText } from '../src/common/values/collections';
import type { Rulebook } from '../src/rulebooks/model';

function table(messages: readonly MessageTemplate[]): string {
  const rows = messages
    .toSorted((a, b) => compareText(a.code, b.code))
    .map(({ code, severity, text, remedy }) => `| \`${code}\` | ${severity} | ${text} | ${remedy} |`);
  return ['| Code | Severity | Text | Remedy |', '| --- | --- | --- | --- |', ...rows].join('\n');
}

export const messagePage = (rulebooks: readonly Rulebook[]): string =>
  `${[
    '# Messages',
    'Generated from the code by `npm run generate`. Words in braces are filled in. `GET /v1/help` gives the same.',
    '## Every rulebook',
    table(APPLICATION_MESSAGES),
    ...rulebooks.flatMap(({ id, messages }) => [`## The ${id} rulebook`, table(messages)]),
  ].join('\n\n')}\n`;
