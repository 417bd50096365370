import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { ReferenceColumn } from '../../../common/database/columns';
import type { CalendarDate, Month } from '../../../common/values/dates';
import type { Membership, MembershipPeriod, ServiceCredit } from '../../../rulebooks/model';

@Entity('memberships')
export class MembershipEntity implements Membership {
  @PrimaryColumn('uuid') id!: string;
  @Index() @ReferenceColumn('members') memberId!: string;
  @Column('text') system!: string;
  @Column('text') plan!: string;
  @Column('text') beganAs!: Membership['beganAs'];
  @Column('date') entryDate!: CalendarDate;
  @Column('text', { nullable: true }) planChoice!: string | null;
  @Column('date', { nullable: true }) planChoiceDate!: CalendarDate | null;
  @Column('jsonb') facts!: Membership['facts'];
}

@Entity('membership_periods')
export class MembershipPeriodEntity implements MembershipPeriod {
  @PrimaryColumn('uuid') id!: string;
  @Index() @Column('uuid') memberId!: string;
  @ReferenceColumn('memberships') membershipId!: string;
  @Column('date') beginDate!: CalendarDate;
  @Column('date', { nullable: true }) endDate!: CalendarDate | null;
}

/** Worked out from the ledger, and replaced whenever an entry for its month posts. */
@Entity('service_credits')
export class ServiceCreditEntity implements ServiceCredit {
  @PrimaryColumn('uuid') memberId!: string;
  @PrimaryColumn('text') month!: Month;
  @PrimaryColumn('uuid') membershipId!: string;
  @Column('integer') numerator!: number;
  @Column('integer') denominator!: number;
}
