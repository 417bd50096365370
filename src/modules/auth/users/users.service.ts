import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { actAs } from '../../../common/database/actor';
import type { Transaction } from '../../../common/database/sql';
import { newId } from '../../../common/ids';
import { fieldRequired } from '../../../common/messages/field-messages';
import { conflict, found, invalidRequest } from '../../../common/messages/problem';
import { Settings } from '../../../config/settings';
import { Employers } from '../../employers';
import { Outbox } from '../../mail';
import { grantable } from '../grantable-roles';
import { Passwords } from '../passwords/passwords.service';
import { endSessions } from '../sessions/session.entity';
import { LINK_MINUTES, Links, linkSpent } from './links.service';
import { UserDirectory } from './user-directory.service';
import type { NewAccessDto, NewUserDto, UserDto } from './user.dto';
import { lockUser, UserAccessEntity, UserEntity } from './user.entity';

const notOnYourself = (what: string): Error => conflict('own-access', `You cannot ${what}. Ask another administrator.`);

/** Giving people access, and taking it away. An employer's admin reaches only the access with that employer. */
@Injectable()
export class Users {
  constructor(
    private readonly directory: UserDirectory,
    private readonly employers: Employers,
    private readonly links: Links,
    private readonly passwords: Passwords,
    private readonly outbox: Outbox,
    private readonly settings: Settings,
  ) {}

  /** Does the same, and answers the same, whether or not the address already has an account. */
  async invite(
    tx: Transaction,
    caller: Caller,
    { email, name, ...request }: NewUserDto,
  ): Promise<{ user: UserDto; link: string }> {
    const employerId = request.employerId ?? caller.employerId;
    const employer = employerId === null ? null : await this.employers.find(tx, caller, employerId);
    const roles = grantable(caller, employerId, request.roles);

    await tx
      .createQueryBuilder()
      .insert()
      .into(UserEntity)
      .values({ id: randomUUID(), email, name })
      .orIgnore()
      .execute();
    const { id: userId, passwordHashes } = await tx.findOneOrFail(UserEntity, {
      where: { email },
      lock: { mode: 'for_no_key_update' },
    });
    const earlier = await tx.findOneBy(UserAccessEntity, { userId, employerId: employerId ?? IsNull() });
    if (earlier?.accepted)
      throw conflict(
        'already-a-user',
        'This person has already accepted an invitation here. Change their roles, or reactivate them.',
      );
    const access = {
      id: earlier?.id ?? newId(),
      userId,
      employerId,
      roles,
      invitedName: name,
      accepted: false,
      deactivated: false,
    };
    await tx.save(UserAccessEntity, access);

    const link = await this.links.issue(tx, userId, access.id);
    const body = [
      `You are invited to work in ${this.settings.agencyName}${employer ? ` for ${employer.name}` : ''}, as: ${roles.join(', ')}.`,
      `Open this link within ${LINK_MINUTES.invitation / 24 / 60} days to accept. ${passwordHashes.length > 0 ? 'Your password stays as it is.' : 'You will choose a password there.'}`,
      link,
      'If you were not expecting this, ignore it.',
    ];
    await this.outbox.add(tx, [
      { to: email, subject: `Your invitation to ${this.settings.agencyName}`, body: body.join('\n\n') },
    ]);
    return { user: await this.directory.get({ employerId }, userId, tx), link };
  }

  async acceptInvitation(
    tx: Transaction,
    token: string,
    password: string | undefined,
    request: Caller['request'],
  ): Promise<void> {
    const { userId, accessId } = await this.links.spend(tx, token, 'invitation');
    const user = await lockUser(tx, userId);
    const access = await tx.findOneBy(UserAccessEntity, { id: accessId ?? '', deactivated: false });
    if (!access || user.suspended) throw linkSpent();
    await actAs(tx, { id: userId, employerId: access.employerId, request });

    // An invitation never replaces the way someone already signs in: it would be a reset that any employer could send.
    if (user.passwordHashes.length === 0 && user.oidcSubject === null) {
      if (password === undefined)
        throw invalidRequest([
          fieldRequired({ field: 'password', label: 'password', expected: 'the password you choose' }),
        ]);
      await tx.update(UserEntity, { id: userId }, { name: access.invitedName });
      await this.passwords.set(tx, { ...user, name: access.invitedName }, password, 'password');
    }
    await tx.update(UserAccessEntity, { id: access.id }, { accepted: true });
  }

  async setRoles(tx: Transaction, caller: Caller, userId: string, request: NewAccessDto): Promise<UserDto> {
    const employerId = request.employerId ?? caller.employerId;
    if (employerId !== null) await this.employers.find(tx, caller, employerId);
    const access = found(await tx.findOneBy(UserAccessEntity, { userId, employerId: employerId ?? IsNull() }), 'user');
    const roles = grantable(caller, employerId, request.roles);
    if (userId === caller.id && !roles.includes(employerId === null ? 'administrator' : 'admin'))
      throw notOnYourself('give up managing users');
    await tx.update(UserAccessEntity, { id: access.id }, { roles });
    return this.directory.get(caller, userId, tx);
  }

  /** For one employer when the caller is acting for one, and otherwise for the whole agency. */
  async setActive(tx: Transaction, caller: Caller, userId: string, active: boolean): Promise<UserDto> {
    await this.directory.get(caller, userId, tx);
    if (userId === caller.id && !active) throw notOnYourself('deactivate yourself');
    if (caller.employerId !== null) {
      if (active && (await tx.existsBy(UserEntity, { id: userId, suspended: true })))
        throw conflict('wrong-status', 'The agency has deactivated this user. Ask its staff.');
      await tx.update(UserAccessEntity, { userId, employerId: caller.employerId }, { deactivated: !active });
    } else {
      await tx.update(UserEntity, { id: userId }, { suspended: !active });
      if (!active) await endSessions(tx, userId);
    }
    return this.directory.get(caller, userId, tx);
  }
}
