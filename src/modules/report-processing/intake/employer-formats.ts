import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import type { Transaction } from '../../../common/database/sql';
import type { SourcePage } from '../../../common/files/report-source';
import { required } from '../../../common/values/collections';
import type { CalendarDate } from '../../../common/values/dates';
import type { UploadQuery } from '../dto/report.dto';
import type { OpenedFile, ReopenedFile } from './opened-file';

export interface FormatVersion {
  dataMapId: string;
  version: number;
  /** Why the agency must approve a report that it has read, and since when. Null once that is done. */
  awaitsApproval: { reason: string; since: CalendarDate } | null;
}

/** Reads files in employers' own formats. */
export interface EmployerFormatReader {
  /** `fits` is false for the nearest of several that do not fit, which is opened so that it can say what is missing. */
  open(
    caller: Caller,
    pages: SourcePage[],
    options: UploadQuery,
  ): Promise<(OpenedFile & { fits: boolean }) | undefined>;
  reopen(versionId: string, firstSheet: string | null, pages: SourcePage[]): Promise<ReopenedFile>;
  versions(db: EntityManager, versionIds: readonly string[]): Promise<Map<string, FormatVersion>>;
  /** Approves all that the employer has saved. */
  approve(tx: Transaction, employerId: string): Promise<void>;
}

/** Where the data-maps module joins report processing, which does not import it. */
@Injectable()
export class EmployerFormats {
  private joined: EmployerFormatReader | undefined;

  join(reader: EmployerFormatReader): void {
    this.joined = reader;
  }

  get reader(): EmployerFormatReader {
    return required(this.joined, "The reader of employers' formats");
  }
}
