import { grants, type Permission, type Role } from '../../common/access/roles';
import { NOTICE_TOPICS, type NoticeTopic, type Team, TEAMS } from '../../rulebooks/model';

/** What a role must be allowed, to read an employer's or a member's notices of each topic. */
const TOPIC_NEEDS: Record<NoticeTopic, Permission> = {
  reports: 'reports.read',
  members: 'members.read',
  payments: 'receivables.read',
  agency: 'signed-in',
};

/** Which of the agency's teams each staff role is on. */
const TEAMS_OF: Partial<Record<Role, readonly Team[]>> = {
  administrator: TEAMS,
  'employer-support': ['employer-support', 'dcp'],
  'retirement-services': ['retirement-services', 'elected-officials', 'dcp'],
  'trust-accounting': ['trust-accounting'],
};

export const topicsOpenTo = (roles: readonly Role[]): NoticeTopic[] =>
  NOTICE_TOPICS.filter((topic) => grants(roles, TOPIC_NEEDS[topic]));

export const teamsOf = (roles: readonly Role[]): Team[] =>
  TEAMS.filter((team) => roles.some((role) => TEAMS_OF[role]?.includes(team)));
