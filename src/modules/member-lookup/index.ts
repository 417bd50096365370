import { Module } from '@nestjs/common';
import { MemberLookupController } from './member-lookup.controller';
import { MemberLookup } from './member-lookup.service';

export type { MemberDto, MemberMatchDto } from './member.dto';

@Module({ controllers: [MemberLookupController], providers: [MemberLookup] })
export class MemberLookupModule {}
