import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import type { SourcePage } from '../../../common/files/report-source';
import { type Message, oneOf, quote } from '../../../common/messages/message';
import { found } from '../../../common/messages/problem';
import { fileEmpty, UnreadableFile } from '../../../common/text/text-file';
import { mapNullable, required } from '../../../common/values/collections';
import { monthOf } from '../../../common/values/dates';
import {
  type DataMap,
  type FileReader,
  type FileRecord,
  type LayoutChanges,
  type MapContext,
  MappedReader,
  Rulebook,
  tableIn,
} from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { UploadQuery } from '../dto/report.dto';
import { DataMapEntity, FileLayoutEntity } from '../maps/data-map.entity';
import { formatUnknown, severalFit } from '../report-messages';

export const layoutChanges = async (db: EntityManager): Promise<LayoutChanges> =>
  new Map((await db.find(FileLayoutEntity)).map(({ record, fields }) => [record, fields]));

/** How a file is read. It is kept with the file, so that a row can be found in it again. */
export interface Reading {
  sheet: string | null;
  /** The id of a version of a data map, or null for the agency's own format. */
  dataMapVersionId: string | null;
}

export interface OpenedFile extends Reading {
  page: SourcePage;
  reader: FileReader;
}

/** Reads the first lines of a file, to see how a reader fares. */
export function readSample(
  reader: FileReader,
  lines: readonly string[],
  skipped = 0,
): { records: FileRecord[]; messages: Message[] } {
  try {
    const results = lines.map((text, index) => reader.read(text, skipped + index + 1));
    return {
      records: results.flatMap((each) => (Array.isArray(each) ? [] : each)),
      messages: results.flatMap((each) => (Array.isArray(each) ? each : [])),
    };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { records: [], messages: error.messages };
  }
}

interface Candidate extends OpenedFile {
  name: string;
  /** Higher is better. Above zero, the map fits. */
  fit: number;
}

/** A map with headings fits when they are all there. One without must read more rows than it fails on. */
function fitOf(map: DataMap, page: SourcePage, context: MapContext): number {
  const { faults, headingLine, cellOf } = tableIn(map, page);
  if (faults.length > 0) return cellOf.size > faults.length ? -faults.length : -Infinity;
  if (headingLine > 0) return 1 + cellOf.size;
  const standIns = { reportingGroup: '?', period: monthOf(context.today) };
  const { records, messages } = readSample(new MappedReader(map, page, { ...context, ...standIns }), page.head);
  return records.length > messages.length ? records.length / (records.length + messages.length) : -Infinity;
}

/** Works out what reads a file: the agency's own format, or one of the employer's maps. */
@Injectable()
export class FileReaders {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly groups: ReportingGroups,
    private readonly clock: Clock,
  ) {}

  async open(caller: Caller, pages: SourcePage[], options: UploadQuery): Promise<OpenedFile> {
    const db = this.dataSource.manager;
    const layouts = await layoutChanges(db);
    const own = pages.flatMap(
      (page) =>
        mapNullable(this.rulebook.openFile(page, layouts), (reader) => ({
          page,
          reader,
          sheet: page.sheet,
          dataMapVersionId: null,
        })) ?? [],
    );
    if (own.length > 1)
      throw new UnreadableFile([
        severalFit({ choices: oneOf(own.map(({ sheet }) => `the sheet ${quote(sheet ?? '')}`)) }),
      ]);
    // An export's first column can look like a record's type, so a file with no readable record is first tried on the maps.
    const [native] = options.dataMapId ? [] : own;
    const trial = native && this.rulebook.openFile(native.page, layouts);
    if (trial && native.page.head.some((text, index) => readSample(trial, [text], index).records.length > 0))
      return native;
    if (pages.every(({ head }) => head.every((line) => /^[\s,;|"]*$/.test(line))))
      throw new UnreadableFile([fileEmpty()]);

    const { employerId, ...context } = await this.contextOf(caller, options);
    const maps = employerId
      ? await db.findBy(DataMapEntity, {
          employerId,
          inUse: true,
          ...(options.dataMapId && { mapId: options.dataMapId }),
        })
      : [];
    if (options.dataMapId) found(maps[0], 'data map');
    const [best, ...others] = maps
      .flatMap(({ id, name, definition }) =>
        pages
          .filter(({ sheet }) => sheet === null || sheet === (definition.sheet ?? sheet))
          .map((page): Candidate => ({
            page,
            name,
            sheet: page.sheet,
            dataMapVersionId: id,
            reader: new MappedReader(definition, page, context),
            fit: fitOf(definition, page, context),
          })),
      )
      .sort((a, b) => (a.fit === b.fit ? 0 : b.fit - a.fit));
    if (native && !(best && best.fit > 0)) return native;
    if (!best || (best.fit === -Infinity && !options.dataMapId)) throw new UnreadableFile([formatUnknown({ line: 1 })]);

    // Taking one of two sheets would silently lose the other.
    const rivals = others.filter(({ fit, sheet }) => fit > 0 && (fit === best.fit || sheet !== best.sheet));
    const describe = ({ name, sheet }: Candidate): string =>
      `the map ${quote(name)}${sheet === null ? '' : ` on the sheet ${quote(sheet)}`}`;
    if (rivals.length > 0) throw new UnreadableFile([severalFit({ choices: oneOf([best, ...rivals].map(describe)) })]);
    return best;
  }

  /** Opens a stored file as it was first read. */
  async reopen(
    { sheet, dataMapVersionId }: Reading,
    pages: SourcePage[],
  ): Promise<{ page: SourcePage; reader: FileReader | undefined }> {
    const db = this.dataSource.manager;
    const page = required(
      pages.find((each) => each.sheet === sheet),
      'The sheet',
    );
    if (!dataMapVersionId) return { page, reader: this.rulebook.openFile(page, await layoutChanges(db)) };
    const { definition } = await db.findOneByOrFail(DataMapEntity, { id: dataMapVersionId });
    return {
      page,
      reader: new MappedReader(definition, page, {
        reportingGroup: undefined,
        groups: [],
        today: this.clock.today(),
        lastDayFor: this.rulebook.reporting.lastDayFor,
      }),
    };
  }

  /** Staff say whose file it is by acting for the employer, or by naming the group. */
  async contextOf(
    caller: Caller,
    { reportingGroup, period, type, version }: UploadQuery,
  ): Promise<MapContext & { employerId: string | null }> {
    const db = this.dataSource.manager;
    const named = reportingGroup ? await this.groups.named(db, caller, reportingGroup) : undefined;
    const employerId = named?.employerId ?? caller.employerId;
    const groups = employerId ? await this.groups.ofEmployer(db, employerId) : [];
    return {
      employerId,
      groups,
      reportingGroup: named?.number,
      period,
      type,
      version,
      today: this.clock.today(),
      lastDayFor: this.rulebook.reporting.lastDayFor,
    };
  }
}
