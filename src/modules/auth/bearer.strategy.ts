import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { Strategy } from 'passport-http-bearer';
import type { Caller } from '../../common/access/caller';
import { ApiKeys } from './api-keys/api-keys.service';
import type { Session } from './sessions/session';
import { SESSION_PREFIX, Sessions } from './sessions/sessions.service';

export type Credential = Caller | Session;

@Injectable()
export class BearerStrategy extends PassportStrategy(Strategy) {
  constructor(
    private readonly keys: ApiKeys,
    private readonly sessions: Sessions,
  ) {
    super();
  }

  async validate(secret: string): Promise<Credential | false> {
    return (
      (await (secret.startsWith(SESSION_PREFIX) ? this.sessions.find(secret) : this.keys.callerWith(secret))) ?? false
    );
  }
}
