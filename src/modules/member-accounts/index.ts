import { Module } from '@nestjs/common';
import { AccountPoster } from './account-poster.service';
import { EmploymentEntity } from './entities/employment.entity';
import { LedgerEntryEntity } from './entities/ledger-entry.entity';
import { MemberEntity, PersonLockEntity } from './entities/member.entity';
import { MembershipEntity, MembershipPeriodEntity, ServiceCreditEntity } from './entities/membership.entity';

// Other modules may read these entities. Only AccountPoster writes them.
export { AccountPoster, EmploymentEntity, LedgerEntryEntity, MemberEntity, MembershipEntity, ServiceCreditEntity };
export { EmploymentDetailsDto, LeaveDto, NewLeaveDto, PositionDto } from './dto/employment.dto';
export {
  CityServiceDto,
  DeferralElectionDto,
  HerpServiceDto,
  MemberFactsDto,
  MembershipFactsDto,
} from './dto/facts.dto';
export {
  AddressDto,
  EmailDto,
  NameDto,
  PhoneDto,
  presentName,
  ProfileDto,
  profileInstruction,
} from './dto/profile.dto';
export type { PostingSource } from './account-poster.service';
export { markLookalikes } from './lookalikes';
export { InstructionDto, presentInstruction } from './dto/instruction.dto';
export { ledgerPosition, loadAccounts, lockPeople } from './load-accounts';

export const memberAccountEntities = [
  EmploymentEntity,
  LedgerEntryEntity,
  MemberEntity,
  MembershipEntity,
  MembershipPeriodEntity,
  PersonLockEntity,
  ServiceCreditEntity,
];

@Module({ providers: [AccountPoster], exports: [AccountPoster] })
export class MemberAccountsModule {}
