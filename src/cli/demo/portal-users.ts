import { randomInt } from 'node:crypto';
import type { Application } from '../../app/application';
import type { Installation } from '../../app/installation';
import { SYSTEM } from '../../common/access/caller';
import { ApiKeys, NewUserDto, Passwords, UserEntity, Users } from '../../modules/auth';

export const [CLERK, STAFF_MEMBER] = ['clerk@example.com', 'staff@example.com'];

/** Gives the portal someone to sign in as on each side, and returns the password that they share. */
export async function addPortalUsers(
  { services }: Application,
  { dataSource }: Installation,
  employerKey = '',
): Promise<string> {
  const users = services.get(Users);
  const password = `Walnut-heron-${randomInt(100_000, 1_000_000)}`;
  const employerId = (await services.get(ApiKeys).callerWith(employerKey))?.employerId;
  const people: NewUserDto[] = [
    { email: STAFF_MEMBER, name: 'Robin Teasel', roles: ['administrator'] },
    { email: CLERK, name: 'Dana Quill', roles: ['admin'], employerId },
  ];
  await dataSource.transaction(async (tx) => {
    for (const person of people) {
      const user = await tx.findOneBy(UserEntity, { email: person.email });
      if (user) await services.get(Passwords).set(tx, user, password, 'password');
      else
        await users.acceptInvitation(
          tx,
          (await users.invite(tx, SYSTEM, person)).link.replace(/^.*#invitation=/, ''),
          password,
          undefined,
        );
    }
  });
  return password;
}
