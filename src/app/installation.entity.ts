import { Check, Column, Entity, PrimaryColumn } from 'typeorm';
import type { CalendarDate } from '../common/values/dates';

/** What this database is for. It has one row, written when the database is created. */
@Entity('installation')
@Check('installation_has_one_row', 'id')
export class InstallationEntity {
  @PrimaryColumn('boolean') id!: boolean;
  @Column('text') rulebook!: string;
  @Column('boolean') sandbox!: boolean;
  /** The date a sandbox has been set to, or null when it follows the calendar. */
  @Column('date', { nullable: true }) sandboxToday!: CalendarDate | null;
}
