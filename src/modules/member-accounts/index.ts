import { Module } from '@nestjs/common';
import { AccountPoster } from './account-poster.service';
import { EmploymentEntity } from './entities/employment.entity';
import { LedgerEntryEntity, PaidTotalEntity } from './entities/ledger-entry.entity';
import { MemberEntity, PersonLockEntity } from './entities/member.entity';
import { MembershipEntity, MembershipPeriodEntity, ServiceCreditEntity } from './entities/membership.entity';

// Other modules may read these entities. Only AccountPoster writes them.
export type { PostingSource } from './account-poster.service';
export { EmploymentDetailsDto, LeaveDto, NewLeaveDto, PositionDto } from './dto/employment.dto';
export {
  CityServiceDto,
  DeferralElectionDto,
  HerpServiceDto,
  MemberFactsDto,
  MembershipFactsDto,
} from './dto/facts.dto';
export { InstructionDto } from './dto/instruction.dto';
export {
  AddressDto,
  EmailDto,
  NameDto,
  PhoneDto,
  presentName,
  ProfileDto,
  profileInstruction,
} from './dto/profile.dto';
export { employeesOf, lastMonthsPay } from './employees';
export { ledgerPosition, loadAccounts, lockPeople } from './load-accounts';
export { markLookalikes } from './lookalikes';
export { markMisnamed } from './misnamed';
export { AccountPoster, EmploymentEntity, LedgerEntryEntity, MemberEntity, MembershipEntity };

export const memberAccountEntities = [
  EmploymentEntity,
  LedgerEntryEntity,
  MemberEntity,
  MembershipEntity,
  MembershipPeriodEntity,
  PaidTotalEntity,
  PersonLockEntity,
  ServiceCreditEntity,
];

@Module({ providers: [AccountPoster], exports: [AccountPoster] })
export class MemberAccountsModule {}
export type { Posting } from './account-poster.service';
export { instructionsIn, presentInstruction, presentSupportingFacts } from './dto/instruction-mapping';
export { SupportingFactsDto } from './dto/instruction.dto';
export { investedBy } from './investment-programs';
export type { ProgramShare } from './investment-programs';
