import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Any, DataSource, type EntityManager, IsNull, Not } from 'typeorm';
import type { Caller } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import type { Transaction } from '../../common/database/sql';
import type { SourcePage } from '../../common/files/report-source';
import { oneOf, quote } from '../../common/messages/message';
import { found } from '../../common/messages/problem';
import { UnreadableFile } from '../../common/text/text-file';
import { monthOf } from '../../common/values/dates';
import {
  type EmployerFormatReader,
  EmployerFormats,
  type FormatVersion,
  type OpenedFile,
  type ReopenedFile,
  severalFit,
  type UploadQuery,
} from '../report-processing';
import { DataMapEntity } from './data-map.entity';
import { allFieldsOf, type DataMap } from './definition/definition';
import { EmployeeLinksService } from './links/employee-links.service';
import type { Link } from './links/directory';
import { type EmployerContext, MapContextService } from './map-context.service';
import { sampleOfFile, type SecondOpinion, secondOpinion } from './proposing/proposal';
import { totalsOf } from './questions/file-totals';
import { messagesAbout, questionsAbout } from './questions/questions';
import { lastFourIn } from './reading/cells';
import { MappedFile } from './reading/mapped-file';
import { ReopenedMappedFile } from './reading/reopened-file';
import { sheetsOf } from './reading/sheets';

/** A preview needs a group and a month for every row, and the upload may give those later. */
export const withStandIns = (context: EmployerContext, map: DataMap): EmployerContext => ({
  ...context,
  reportingGroup: context.reportingGroup ?? context.group?.number ?? '?',
  period: context.period ?? (isDated(map) ? undefined : monthOf(context.today)),
});

export const isDated = (map: DataMap): boolean =>
  allFieldsOf(map).some(({ field }) => ['reportingPeriod', 'paidDate', 'earningPeriod', 'periodEnd'].includes(field));

/** Reads uploads by their employers' maps. It is where this module joins report processing. */
@Injectable()
export class MappedFilesService implements EmployerFormatReader, OnModuleInit {
  constructor(
    private readonly dataSource: DataSource,
    private readonly formats: EmployerFormats,
    private readonly contexts: MapContextService,
    private readonly links: EmployeeLinksService,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    this.formats.join(this);
  }

  async open(
    caller: Caller,
    pages: SourcePage[],
    options: UploadQuery,
  ): Promise<(OpenedFile & { fits: boolean }) | undefined> {
    const given = await this.contexts.contextOf(caller, options);
    const saved = await this.mapFor(pages, given, options.dataMapId);
    if (!saved) return undefined;
    const { id, definition } = saved;
    const context = await this.withDirectory(given, definition, pages);
    const file = new MappedFile(definition, pages, context);
    const { assumed, warnings } = await this.opinionOf(definition, pages, context);
    return {
      fits: file.fit > 0,
      sheet: file.sheetsRead[0]?.page.sheet ?? null,
      dataMapVersionId: id,
      summarized: false,
      pages: file.pages,
      finish: () => [...messagesAbout(file, questionsAbout(file, context), assumed), ...warnings],
      totals: () => totalsOf(file, assumed),
    };
  }

  /** The saved map that fits a file best, or the nearest to fitting. It never guesses between two. */
  async mapFor(
    pages: SourcePage[],
    { employerId, system, reportingGroup }: EmployerContext,
    mapId?: string,
  ): Promise<DataMapEntity | undefined> {
    const maps = employerId
      ? await this.dataSource.manager.findBy(DataMapEntity, { employerId, inUse: true, ...(mapId && { mapId }) })
      : [];
    if (mapId) return found(maps[0], 'data map');
    // A payroll export may have one map for its pay and another for its deferrals.
    const systemOf = (map: DataMapEntity): string | undefined =>
      allFieldsOf(map.definition).find(({ field }) => field === 'system')?.constant;
    const [best, ...others] = maps
      .filter((map) => !reportingGroup || (systemOf(map) ?? system) === system)
      .map((map) => {
        const sheets = sheetsOf(map.definition, pages);
        const fit = Math.max(...sheets.filter(({ use }) => use === 'read').map((sheet) => sheet.fit));
        return { map, sheets, fit, isForGroup: fit > 0 && reportingGroup !== undefined && systemOf(map) === system };
      })
      .sort((a, b) => Number(b.isForGroup) - Number(a.isForGroup) || (a.fit === b.fit ? 0 : b.fit - a.fit));
    if (!best || best.fit === -Infinity) return undefined;

    // Taking one of two sheets would lose the other.
    const readsAnother = ({ sheets }: typeof best): boolean =>
      sheets.some(({ use }, index) => use === 'read' && best.sheets[index]?.use === 'other-headings');
    const rivals = others.filter(
      (other) =>
        other.fit > 0 && other.isForGroup === best.isForGroup && (other.fit === best.fit || readsAnother(other)),
    );
    const choices = oneOf([best, ...rivals].map(({ map }) => `the map ${quote(map.name)}`));
    if (rivals.length > 0) throw new UnreadableFile([severalFit({ choices })]);
    return best.map;
  }

  /** The employer's people are read only for a file that may lack whole SSNs, since a large employer has many. */
  async withDirectory(
    context: EmployerContext,
    map: DataMap,
    pages: SourcePage[],
    alsoLeftOut: Link[] = [],
  ): Promise<EmployerContext> {
    if (!context.employerId) return context;
    const ssn = map.fields.find(({ field }) => field === 'ssn');
    const lacksSsns = sheetsOf(map, pages).some(({ page, table, use }) => {
      const cells = page.head
        .slice(table.headingLine)
        .map((text) => table.split(text)[table.indexOf(ssn ?? {}) ?? -1] ?? '');
      return use === 'read' && (cells.some(lastFourIn) || !cells.some((cell) => /\d{4}/.test(cell)));
    });
    return { ...context, directory: await this.links.directoryOf(context.employerId, lacksSsns, alsoLeftOut) };
  }

  /** A map with no list of what it leaves out is held against one that is proposed afresh. */
  async opinionOf(map: DataMap, pages: SourcePage[], context: EmployerContext): Promise<SecondOpinion> {
    const read = map.leftOut ? [] : sheetsOf(map, pages).filter(({ use, fit }) => use === 'read' && fit > 0);
    const sample = await sampleOfFile(
      read.map(({ page }) => page),
      context,
      'head',
    );
    if (!sample) return { assumed: [], warnings: [] };
    return secondOpinion(
      map,
      pages,
      sample,
      await this.contexts.evidenceFor(sample, context),
      withStandIns(context, map),
    );
  }

  async reopen(versionId: string, firstSheet: string | null, pages: SourcePage[]): Promise<ReopenedFile> {
    const { definition } = await this.dataSource.manager.findOneByOrFail(DataMapEntity, { id: versionId });
    return new ReopenedMappedFile(definition, firstSheet, pages, this.clock.today());
  }

  async versions(db: EntityManager, versionIds: readonly string[]): Promise<Map<string, FormatVersion>> {
    const maps = versionIds.length > 0 ? await db.findBy(DataMapEntity, { id: Any([...versionIds]) }) : [];
    return new Map(
      maps.map(({ id, mapId, version, name, unapprovedSince: since }) => {
        const reason = `The data map ${quote(name)} is ${version === 1 ? 'new' : 'changed'}, so the agency must approve a test report.`;
        return [id, { dataMapId: mapId, version, awaitsApproval: since ? { reason, since } : null }];
      }),
    );
  }

  async approve(tx: Transaction, employerId: string): Promise<void> {
    await tx.update(DataMapEntity, { employerId, unapprovedSince: Not(IsNull()) }, { unapprovedSince: null });
  }
}
