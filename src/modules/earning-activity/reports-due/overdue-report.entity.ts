import { Column, Entity, PrimaryColumn, Unique } from 'typeorm';
import { ReferenceColumn } from '../../../common/database/columns';
import type { CalendarDate, Month } from '../../../common/values/dates';

/** A regular report that had not been committed by its due date. The row stays when the report comes. */
@Entity('overdue_reports')
@Unique(['reportingGroupId', 'period'])
export class OverdueReportEntity {
  @PrimaryColumn('uuid') id!: string;
  @ReferenceColumn('employers') employerId!: string;
  @ReferenceColumn('reporting_groups') reportingGroupId!: string;
  @Column('text') reportingGroup!: string;
  @Column('text') period!: Month;
  @Column('date') dueDate!: CalendarDate;
}

/** SQL for the day a group's first regular report of a period was committed, or null. */
export const committedOn = (groupId: string, period: string): string =>
  `(SELECT min(committed_on) FROM reports
     WHERE reporting_group_id = ${groupId} AND period = ${period} AND type = 'regular' AND status <> 'rejected')`;
