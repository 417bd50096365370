import { message } from '../../common/messages/message';

export const likelyDuplicate = message({
  code: 'likely-duplicate',
  severity: 'rejection',
  confirmable: true,
  field: 'ssn',
  text: 'This SSN is new, but is one slip away from that of your employee with the same name and birth date.',
  remedy: 'Check it against the Social Security card. If this really is another person, confirm this message.',
});

/** One digit is wrong, or two neighbours have changed places. */
export function isOneSlipAway(a: string, b: string): boolean {
  const [first, second, ...more] = [...a].flatMap((digit, index) => (digit === b[index] ? [] : [index]));
  if (first === undefined || more.length > 0) return false;
  return second === undefined || (second === first + 1 && a[first] === b[second] && a[second] === b[first]);
}
