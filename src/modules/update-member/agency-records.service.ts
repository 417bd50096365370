import { Injectable } from '@nestjs/common';
import type { Caller } from '../../common/access/caller';
import { SsnVault } from '../../common/crypto/ssn-vault';
import type { Transaction } from '../../common/database/sql';
import type { Checked } from '../../common/http/validation';
import type { Message } from '../../common/messages/message';
import { conflict, found } from '../../common/messages/problem';
import { mapNullable } from '../../common/values/collections';
import { amount, rate } from '../../common/values/decimal';
import type { AgencyInstruction, MembershipInstruction } from '../../rulebooks/model';
import {
  AccountPoster,
  lockPeople,
  MemberEntity,
  type MemberFactsDto,
  MembershipEntity,
  profileInstruction,
} from '../member-accounts';
import { type MemberChangeResultDto, MemberChanges, presentChange } from '../member-changes';
import type { MembershipChangeDto, NewMemberDto, NewMembershipDto } from './update.dto';

function membershipInstruction(
  system: string,
  { plan, entryDate, planChoice, planChoiceDate, openingServiceMonths, ...facts }: MembershipChangeDto,
): MembershipInstruction {
  const openingService = openingServiceMonths === undefined ? undefined : mapNullable(openingServiceMonths, amount);
  return {
    kind: 'membership',
    system,
    plan,
    entryDate,
    planChoice,
    planChoiceDate,
    facts: { ...facts, openingService },
  };
}

const ssnOnFile = (id: string): Error =>
  conflict('ssn-on-file', `That SSN already belongs to member ${id}. Nothing was changed.`);

/** What staff enter on behalf of the agency's other systems. */
@Injectable()
export class AgencyRecords {
  constructor(
    private readonly changes: MemberChanges,
    private readonly poster: AccountPoster,
    private readonly ssns: SsnVault,
  ) {}

  async addPerson(
    tx: Transaction,
    caller: Caller,
    { value, faults }: Checked<NewMemberDto>,
  ): Promise<MemberChangeResultDto> {
    const person = mapNullable(value.ssn, (ssn) => this.ssns.protect(ssn));
    if (person) await this.lockUnused(tx, person.ssnHash);
    return presentChange(
      await this.changes.apply(tx, { caller, person, group: null, instructions: [profileInstruction(value)], faults }),
    );
  }

  async correctSsn(tx: Transaction, memberId: string, ssn: string): Promise<void> {
    const { ssnHash } = found(await tx.findOneBy(MemberEntity, { id: memberId }), 'member');
    const corrected = this.ssns.protect(ssn);
    if (corrected.ssnHash === ssnHash) return;
    await this.lockUnused(tx, corrected.ssnHash, ssnHash);
    await this.poster.replaceSsn(tx, memberId, corrected);
  }

  setFacts(
    tx: Transaction,
    caller: Caller,
    memberId: string,
    { value, faults }: Checked<MemberFactsDto>,
  ): Promise<MemberChangeResultDto> {
    const deferralElections = value.deferralElections?.map((election) => ({
      ...election,
      amount: mapNullable(election.amount, amount) ?? undefined,
      rate: mapNullable(election.rate, rate) ?? undefined,
    }));
    return this.record(tx, caller, memberId, { kind: 'member-facts', facts: { ...value, deferralElections } }, faults);
  }

  addMembership(
    tx: Transaction,
    caller: Caller,
    memberId: string,
    { value, faults }: Checked<NewMembershipDto>,
  ): Promise<MemberChangeResultDto> {
    const { system = '', legalOrderPayee, ...change } = value;
    return this.record(tx, caller, memberId, { ...membershipInstruction(system, change), legalOrderPayee }, faults);
  }

  async changeMembership(
    tx: Transaction,
    caller: Caller,
    membershipId: string,
    { value, faults }: Checked<MembershipChangeDto>,
  ): Promise<MemberChangeResultDto> {
    const { memberId, system } = found(await tx.findOneBy(MembershipEntity, { id: membershipId }), 'membership');
    return this.record(tx, caller, memberId, { ...membershipInstruction(system, value), membershipId }, faults);
  }

  private async record(
    tx: Transaction,
    caller: Caller,
    memberId: string,
    instruction: AgencyInstruction,
    faults: Message[],
  ): Promise<MemberChangeResultDto> {
    const person = found(await tx.findOneBy(MemberEntity, { id: memberId }), 'member');
    return presentChange(
      await this.changes.apply(tx, { caller, person, group: null, instructions: [instruction], faults }),
    );
  }

  private async lockUnused(tx: Transaction, ssnHash: string, ...others: string[]): Promise<void> {
    await lockPeople(tx, [ssnHash, ...others]);
    const holder = await tx.findOneBy(MemberEntity, { ssnHash });
    if (holder) throw ssnOnFile(holder.id);
  }
}
