import type { CalendarDate, Month } from '../../../common/values/dates';
import type { ReportingGroup, ReportType, Rulebook } from '../../../rulebooks/model';
import type { Directory } from './people';
import type { Tally } from './tally';

/** What the sender said of the file, and what is known of the employer. */
export interface MapContext {
  reportingGroup: string | undefined;
  period?: Month;
  type?: ReportType;
  version?: number;
  groups: readonly Pick<ReportingGroup, 'number' | 'system'>[];
  today: CalendarDate;
  rulebook: Pick<Rulebook, 'reporting' | 'statuses'>;
  directory: Directory;
  /** For a preview, in which the pay of someone who has yet to be linked counts as it will once they are. */
  isTrial?: boolean;
}

/** What the readers of one file's sheets share. */
export interface FileState {
  type: ReportType;
  tally: Tally;
  saidOnce: Set<unknown>;
  /** The line of each row that has been read, by its person and its text. */
  rowsSeen: Map<string, number>;
}
