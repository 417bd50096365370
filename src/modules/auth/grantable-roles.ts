import type { Caller } from '../../common/access/caller';
import { EMPLOYER_ROLES, isStaffRole, type Role, STAFF_ROLES } from '../../common/access/roles';
import { fieldInvalid } from '../../common/messages/field-messages';
import { oneOf } from '../../common/messages/message';
import { forbidden, invalidRequest } from '../../common/messages/problem';
import { distinct } from '../../common/values/collections';

/** The roles, if they suit an employer (or, with none, the agency's staff) and are the caller's to give. */
export function grantable(caller: Caller, employerId: string | null, roles: Role[]): Role[] {
  if (!caller.staff && roles.some(isStaffRole))
    throw forbidden('An employer cannot grant staff roles. Choose employer roles.');
  const suitable: readonly Role[] = employerId === null ? STAFF_ROLES : EMPLOYER_ROLES;
  if (roles.length > 0 && roles.every((role) => suitable.includes(role))) return distinct(roles);
  const expected = `one or more of ${oneOf(suitable)}${employerId === null ? ', or an employerId with employer roles' : ''}`;
  throw invalidRequest([fieldInvalid({ field: 'roles', label: 'list of roles', expected })]);
}
