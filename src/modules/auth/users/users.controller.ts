import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller } from '../../../common/access/caller';
import type { Listing } from '../../../common/http/listing';
import { Operation } from '../../../common/http/operation';
import { IdParam } from '../../../common/http/path-params';
import { CurrentWrite, type Write, Writes } from '../../../common/http/writes';
import { SecondFactors } from '../sessions/second-factors.service';
import { UserDirectory } from './user-directory.service';
import { NewAccessDto, NewUserDto, UserDto, UserQuery } from './user.dto';
import { Users } from './users.service';

const MANAGING = { allow: 'access.manage', returns: UserDto } as const;

@ApiTags('Access')
@Controller('v1/users')
export class UsersController {
  constructor(
    private readonly users: Users,
    private readonly directory: UserDirectory,
    private readonly factors: SecondFactors,
    private readonly writes: Writes,
  ) {}

  @Post()
  @Operation({
    ...MANAGING,
    id: 'inviteUser',
    summary: 'Invite a user',
    description:
      'Emails a single-use link. Inviting again replaces it. Someone who serves another employer keeps their one account.',
    status: 201,
    idempotent: true,
    problems: { 409: 'They have already accepted an invitation from this employer.' },
  })
  invite(@CurrentWrite() write: Write, @Body() user: NewUserDto): Promise<UserDto> {
    return this.writes.run(write, async (tx) => (await this.users.invite(tx, write.caller, user)).user);
  }

  @Get()
  @Operation({ id: 'listUsers', summary: 'List users', allow: 'access.read', lists: UserDto })
  list(@CurrentCaller() caller: Caller, @Query() request: UserQuery): Listing<UserDto> {
    return this.directory.list(caller, request);
  }

  @Get(':id')
  @Operation({ id: 'getUser', summary: 'Get a user', allow: 'access.read', returns: UserDto })
  get(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<UserDto> {
    return this.directory.get(caller, id);
  }

  @Put(':id/access')
  @Operation({
    ...MANAGING,
    id: 'setUserRoles',
    summary: "Change a user's roles",
    description: 'It takes effect at once.',
  })
  setRoles(@CurrentWrite() write: Write, @IdParam() id: string, @Body() access: NewAccessDto): Promise<UserDto> {
    return this.writes.run(write, (tx) => this.users.setRoles(tx, write.caller, id, access));
  }

  @Post(':id/deactivate')
  @Operation({
    ...MANAGING,
    id: 'deactivateUser',
    summary: 'Deactivate a user',
    description:
      'It takes effect at once, for the employer that the caller acts for. From staff who act for none, it applies everywhere.',
  })
  deactivate(@CurrentWrite() write: Write, @IdParam() id: string): Promise<UserDto> {
    return this.writes.run(write, (tx) => this.users.setActive(tx, write.caller, id, false));
  }

  @Post(':id/reactivate')
  @Operation({
    ...MANAGING,
    id: 'reactivateUser',
    summary: 'Reactivate a user',
    description:
      "It undoes the deactivation by the employer that the caller acts for. From staff who act for none, it undoes the agency's own.",
  })
  reactivate(@CurrentWrite() write: Write, @IdParam() id: string): Promise<UserDto> {
    return this.writes.run(write, (tx) => this.users.setActive(tx, write.caller, id, true));
  }

  @Delete(':id/second-factor')
  @Operation({
    id: 'resetSecondFactor',
    summary: "Remove a user's lost second factor",
    description: 'Make sure who is asking first. It signs them out, and tells them by email.',
    allow: 'second-factors.reset',
    status: 204,
  })
  resetSecondFactor(@CurrentWrite() write: Write, @IdParam() id: string): Promise<void> {
    return this.writes.run(write, async (tx) =>
      this.factors.remove(tx, await this.directory.get(write.caller, id, tx)),
    );
  }
}
