import { createParamDecorator } from '@nestjs/common';
import type { Caller } from '../../../common/access/caller';
import type { Role } from '../../../common/access/roles';
import { notFound, Problem } from '../../../common/messages/problem';

export const NEXT_STEPS = ['none', 'verify-second-factor', 'set-up-second-factor'] as const;

/** A signed-in person, as of this request. */
export interface Session {
  id: string;
  userId: string;
  name: string;
  createdAt: Date;
  /** What they must do before the session can be used for work. */
  nextStep: (typeof NEXT_STEPS)[number];
  access: { employerId: string | null; roles: Role[] }[];
}

export const CurrentSession = createParamDecorator(
  (_data: unknown, context) => context.switchToHttp().getRequest<{ signedIn: Session }>().signedIn,
);

/** A person managing their own account has no role, and so can reach nothing else. */
export const asThemselves = ({ userId: id, name }: Session): Caller => ({
  id,
  kind: 'user',
  name,
  roles: [],
  staff: false,
  employerId: null,
});

/** A request is made for one employer, or as staff: never with the roles of two at once. */
export function actingFor(session: Session, employerId: string | undefined): Caller {
  const onStaff = session.access.find((access) => access.employerId === null);
  const chosen = employerId
    ? (session.access.find((access) => access.employerId === employerId) ?? onStaff)
    : (onStaff ?? (session.access.length === 1 ? session.access[0] : undefined));
  if (!chosen && employerId) throw notFound('employer among yours');
  if (!chosen)
    throw new Problem(400, 'employer-required', 'You work for several employers. Name one in the Employer-Id header.');
  return {
    ...asThemselves(session),
    roles: chosen.roles,
    staff: chosen === onStaff,
    employerId: employerId ?? chosen.employerId,
  };
}
