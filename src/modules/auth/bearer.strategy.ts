import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { Strategy } from 'passport-http-bearer';
import type { Caller } from '../../common/access/caller';
import { ApiKeys } from './api-keys/api-keys.service';

@Injectable()
export class BearerStrategy extends PassportStrategy(Strategy) {
  constructor(private readonly keys: ApiKeys) {
    super();
  }

  async validate(secret: string): Promise<Caller | false> {
    return (await this.keys.callerWith(secret)) ?? false;
  }
}
