import { sumOf } from '../../common/values/decimal';
import type { NoticeTopic } from '../../rulebooks/model';

/** The new notices of one kind in one inbox: how many, and the first of them. */
export interface NoticesOfAKind {
  kind: string;
  topic: NoticeTopic;
  count: number;
  subject: string;
  body: string;
}

/** One email for all that arrived together, however many notices that is. */
export function digestOf(
  kinds: readonly NoticesOfAKind[],
  inbox: string,
): { subject: string; body: string } | undefined {
  const [first] = kinds;
  if (!first) return undefined;
  const total = sumOf(kinds, ({ count }) => count);
  if (total === 1) return { subject: first.subject, body: `${first.body}\n\nThis is in the inbox of ${inbox}.` };
  const paragraphs = kinds.map(({ count, subject, body }) =>
    count === 1 ? `${subject}\n${body}` : `${subject}\nAnd ${count - 1} more of this kind.`,
  );
  return {
    subject: `${total} new notices for ${inbox}`,
    body: [...paragraphs, 'They are all in the inbox.'].join('\n\n'),
  };
}
