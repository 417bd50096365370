import { fill, type Placeholders } from '../../common/messages/message';
import { maskSsns } from '../../common/values/ssn';

export const TEAMS = [
  'employer-support',
  'retirement-services',
  'elected-officials',
  'dcp',
  'trust-accounting',
] as const;
export type Team = (typeof TEAMS)[number];

export const NOTICE_TOPICS = ['reports', 'members', 'payments', 'agency'] as const;
export type NoticeTopic = (typeof NOTICE_TOPICS)[number];

/** The employer or member that a notice is about, or one of the agency's teams. */
export type Addressee = 'employer' | 'member' | Team;

export interface NoticeTemplate<Subject extends string = string, Body extends string = string> {
  kind: string;
  /** Decides which of an employer's roles may read it. */
  topic: NoticeTopic;
  /** The employer's administrators get it by email, whatever their preferences. */
  insistent?: true;
  subject: Subject;
  body: Body;
}

export interface NoticeAbout {
  to: Addressee;
  /** Tells this occasion from others of its kind. One kind, addressee, employer, member and occasion is one notice, for ever. */
  occasion: string;
  employerId?: string;
  memberId?: string;
  reportId?: string;
}

export type Notice = NoticeTemplate & NoticeAbout;

export type NoticeDefinition<Names extends string> = ((
  about: NoticeAbout,
  values: Record<Names, string | number>,
) => Notice) & { notice: NoticeTemplate };

/** A Member ID has an SSN's shape, and is the only such value that a notice may show. */
const masked = (values: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, name === 'memberNumber' ? value : maskSsns(String(value))]),
  );

/** Defines a notice. The compiler holds each use to the `{placeholders}` in its subject and body. */
export function notice<const Subject extends string, const Body extends string>(
  template: NoticeTemplate<Subject, Body>,
): NoticeDefinition<Placeholders<Subject> | Placeholders<Body>> {
  const create = (about: NoticeAbout, values: Record<string, unknown>): Notice => ({
    ...template,
    ...about,
    subject: fill(template.subject, masked(values)),
    body: fill(template.body, masked(values)),
  });
  return Object.assign(create, { notice: template });
}

/** The templates of every notice that the given modules export. */
export const noticesIn = (...modules: object[]): NoticeTemplate[] =>
  modules
    .flatMap((exported): unknown[] => Object.values(exported))
    .flatMap((value) => (typeof value === 'function' && 'notice' in value ? [value.notice as NoticeTemplate] : []));

/** One address for each employer, or one for the member or a team. */
export const addressed = (
  { memberId, employerIds }: { memberId: string; employerIds: readonly string[] },
  occasion: string,
  ...to: Addressee[]
): NoticeAbout[] =>
  to.flatMap((each): NoticeAbout[] =>
    each === 'employer'
      ? employerIds.map((employerId) => ({ to: each, employerId, memberId, occasion }))
      : [{ to: each, memberId, occasion }],
  );
