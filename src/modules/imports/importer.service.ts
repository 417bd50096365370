import { Injectable } from '@nestjs/common';
import { appendFileSync, existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { DataSource } from 'typeorm';
import { SYSTEM } from '../../common/access/caller';
import { actAs } from '../../common/database/actor';
import type { Transaction } from '../../common/database/sql';
import { message } from '../../common/messages/message';
import { OperatorError } from '../../common/messages/problem';
import { toCsv } from '../../common/text/delimited';
import type { Month } from '../../common/values/dates';
import { CsvTable, REASON_HEADING, type Row } from './csv-table';
import { EmployerLoaders } from './employer-loaders.service';
import type { Loader, Verdict } from './loader';
import { PersonLoaders } from './person-loaders.service';

export interface ImportRequest {
  folder: string;
  /** Where each file's refused rows are written, under that file's name. */
  refusedFolder: string;
  /** The first period that employers report to this system. */
  cutOver: Month;
  dryRun: boolean;
  onProgress(file: string, linesDone: number, lines: number): void;
  onFileDone(result: FileResult): void;
}

export interface FileResult {
  file: string;
  loaded: number;
  unchanged: number;
  refused: number;
}

type InTransaction = <T>(work: (tx: Transaction) => Promise<T>) => Promise<T>;

export const rowRepeated = message({
  code: 'row-repeated',
  severity: 'rejection',
  text: 'Line {first} has the same {key}.',
  remedy: 'Make one row of the two, or correct the one that is wrong.',
});

/** Otherwise the later row would quietly replace the earlier, again on every run. */
function unlessRepeated(row: Row, key: string[] | undefined, firstSeen: Map<string, number>): Row {
  const { values, line } = row;
  if (!key || Array.isArray(values)) return row;
  const identity = key.map((column) => String(values[column])).join();
  const first = firstSeen.get(identity);
  if (first !== undefined) return { ...row, values: [rowRepeated({ first, key: key.join(', ') })] };
  firstSeen.set(identity, line);
  return row;
}

/** Someone may have mended an earlier run's rows in place. */
function setAside(path: string): void {
  if (!existsSync(path)) return;
  const folder = join(dirname(path), 'earlier');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  renameSync(path, join(folder, `${readdirSync(folder).length + 1}-${basename(path)}`));
}

function writeRefused(path: string, { headings }: CsvTable, refusals: [Row, Verdict][], isFirst: boolean): void {
  // The reason comes first, so that a row with a cell too many or too few is kept exactly as it was.
  const own = (cells: string[]): string[] => cells.filter((_cell, index) => headings[index] !== REASON_HEADING);
  const rows = refusals.map(([{ line, cells }, verdict]) => {
    const reasons = Array.isArray(verdict)
      ? verdict.map(({ field, text, remedy }) => `${field ? `${field}: ` : ''}${text} ${remedy}`)
      : [];
    return [`Line ${line}. ${reasons.join(' ')}`, ...own(cells)];
  });
  // The rows hold whole SSNs, as the file they came from does.
  appendFileSync(path, (isFirst ? `\uFEFF${toCsv([[REASON_HEADING, ...own(headings)]])}` : '') + toCsv(rows), {
    mode: 0o600,
  });
}

/** Brings an agency's existing records aboard from a folder of CSV files. docs/import.md describes them. */
@Injectable()
export class Importer {
  constructor(
    private readonly dataSource: DataSource,
    private readonly employers: EmployerLoaders,
    private readonly people: PersonLoaders,
  ) {}

  /** Each batch commits by itself, so a run that is interrupted is finished by running it again. */
  async run(request: ImportRequest): Promise<void> {
    const files = await this.openFiles(request.folder);
    const loadAll = async (inTransaction: InTransaction): Promise<void> => {
      for (const [loader, table] of files)
        request.onFileDone(await this.loadFile(loader, table, request, inTransaction));
    };
    if (!request.dryRun)
      return loadAll((work) => this.dataSource.transaction((tx) => actAs(tx, SYSTEM).then(() => work(tx))));

    // Later files depend on earlier ones, so a dry run does everything and takes it all back.
    const runner = this.dataSource.createQueryRunner();
    await runner.startTransaction();
    try {
      await loadAll((work) => work(runner.manager));
    } finally {
      await runner.rollbackTransaction().finally(() => runner.release());
    }
  }

  private async openFiles(folder: string): Promise<[Loader, CsvTable][]> {
    const loaders = [this.employers.employersFile, ...this.people.loaders, this.employers.balancesFile];
    const names = loaders.map(({ name }) => name);
    const isMeantToLoad = (name: string): boolean =>
      /^[^.~].*\.csv$/i.test(name) || names.includes(name.toLowerCase().replace(/\.(tsv|txt|xlsx?)$/, '.csv'));
    const present = readdirSync(folder).filter(isMeantToLoad);
    const stray = present.find((name) => !names.includes(name.toLowerCase()));
    if (stray !== undefined || present.length === 0) {
      throw new OperatorError(
        `${stray === undefined ? `${folder} has no CSV file` : `${stray} is not an import file`}. The files are: ${names.join(', ')}.`,
      );
    }
    const files: [Loader, CsvTable][] = [];
    for (const loader of loaders) {
      const name = present.find((each) => each.toLowerCase() === loader.name);
      if (name) files.push([loader, await CsvTable.open(join(folder, name), loader.columns)]);
    }
    return files;
  }

  private async loadFile(
    loader: Loader,
    table: CsvTable,
    request: ImportRequest,
    inTransaction: InTransaction,
  ): Promise<FileResult> {
    const result = { file: loader.name, loaded: 0, unchanged: 0, refused: 0 };
    const refusedPath = join(request.refusedFolder, loader.name);
    setAside(refusedPath);
    const load = await inTransaction((tx) => loader.begin(tx, request.cutOver));

    const firstSeen = new Map<string, number>();
    for await (const batch of table.batches()) {
      const rows = batch.map((row) => unlessRepeated(row, loader.key, firstSeen));
      const readable = rows.flatMap(({ line, values }) => (Array.isArray(values) ? [] : [{ line, values }]));
      const verdicts = (await inTransaction((tx) => load(tx, readable))).values();
      const judged = rows.map((row): [Row, Verdict] => [
        row,
        Array.isArray(row.values) ? row.values : (verdicts.next().value ?? []),
      ]);

      const refusals = judged.filter(([, verdict]) => Array.isArray(verdict));
      if (refusals.length > 0) {
        mkdirSync(request.refusedFolder, { recursive: true, mode: 0o700 });
        writeRefused(refusedPath, table, refusals, result.refused === 0);
      }
      for (const [, verdict] of judged) result[Array.isArray(verdict) ? 'refused' : verdict]++;
      request.onProgress(loader.name, rows.at(-1)?.line ?? 0, table.lineCount);
    }
    return result;
  }
}
