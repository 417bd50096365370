import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Caller } from '../../../common/access/caller';
import { Clock } from '../../../common/clock';
import { FileStore } from '../../../common/files/file-store';
import { ReportSource } from '../../../common/files/report-source';
import type { Upload } from '../../../common/http/upload';
import { checkedJson } from '../../../common/http/validation';
import { found, invalidRequest } from '../../../common/messages/problem';
import { mapNullable } from '../../../common/values/collections';
import { monthOf } from '../../../common/values/dates';
import { maskLongNumbers } from '../../../common/values/ssn';
import {
  allFieldsOf,
  type DataMap,
  faultsInMap,
  type FilePage,
  foldHeading,
  type MapField,
  MappedReader,
  proposeMap,
  Rulebook,
  type SampleColumn,
  unmappedIn,
  type Vocabulary,
} from '../../../rulebooks/model';
import { ReportingGroups } from '../../employers';
import { presentInstruction } from '../../member-accounts';
import { refusingUnreadable } from '../intake/file-intake.service';
import { FileReaders, readSample } from '../intake/file-readers.service';
import { noRowsToMap } from '../report-messages';
import { DefinitionDto, ProposalDto } from './data-map.dto';

const [PREVIEW_LINES, SAMPLE_VALUES] = [20, 3];

/** Proposes a map for a sample file, or tries one out on it. The sample is not kept. */
@Injectable()
export class Proposals {
  constructor(
    private readonly dataSource: DataSource,
    private readonly groups: ReportingGroups,
    private readonly files: FileStore,
    private readonly readers: FileReaders,
    private readonly rulebook: Rulebook,
    private readonly clock: Clock,
  ) {}

  async propose(caller: Caller, upload: Upload): Promise<ProposalDto> {
    const source = new ReportSource();
    const pages = await refusingUnreadable(() =>
      this.files.receive(source.inspect(upload.content), (spool) => source.pages(() => spool.content())),
    );
    const given = mapNullable(upload.fields.get('definition'), (text) =>
      checkedJson(DefinitionDto, 'definition', text),
    );

    const vocabulary = await this.vocabularyOf(caller);
    const proposals = pages
      .filter(({ sheet }) => sheet === null || sheet === (given?.sheet ?? sheet))
      .map((page) => ({ page, ...proposeMap(page, vocabulary) }));
    const [best, next] = proposals.sort((a, b) => allFieldsOf(b.map).length - allFieldsOf(a.map).length);
    if (!best?.columns.length && !given) throw invalidRequest([noRowsToMap()]);
    const { page, columns, map } = found(best, 'sheet');
    const definition =
      given ?? (next && unmappedIn(next.map).length === 0 ? { ...map, sheet: page.sheet ?? undefined } : map);

    const fieldsFrom = ({ heading, column, start }: SampleColumn['source'], index: number): MapField[] =>
      allFieldsOf(definition)
        .filter((field) =>
          field.heading === undefined
            ? (field.column ?? field.start) === (start ?? column ?? index + 1)
            : foldHeading(field.heading) === foldHeading(heading ?? ''),
        )
        .map(({ field }) => field);
    return {
      definition,
      unmappedFields: unmappedIn(definition),
      columns: columns.map(({ source, values }, index) => ({
        ...source,
        values: values.slice(0, SAMPLE_VALUES).map(maskLongNumbers),
        fields: fieldsFrom(source, index),
      })),
      ...(await this.preview(caller, definition, page)),
    };
  }

  private async preview(
    caller: Caller,
    definition: DataMap,
    page: FilePage,
  ): Promise<Pick<ProposalDto, 'preview' | 'messages'>> {
    const faults = faultsInMap(definition);
    if (faults.length > 0) return { preview: [], messages: faults };

    // The upload can give the group and the month, so a sample that lacks them is shown with stand-ins.
    const context = await this.readers.contextOf(caller, {});
    const dated = allFieldsOf(definition).some(({ field }) =>
      ['reportingPeriod', 'paidDate', 'earningPeriod', 'periodEnd'].includes(field),
    );
    const standIns = {
      reportingGroup: context.groups[0]?.number ?? '?',
      period: dated ? undefined : monthOf(this.clock.today()),
    };
    const { records, messages } = readSample(
      new MappedReader(definition, page, { ...context, ...standIns }),
      page.head,
    );
    const preview = records.flatMap((record) =>
      'instructions' in record
        ? record.instructions.map((each) => ({
            row: record.row,
            ssnLastFour: record.ssn.slice(-4),
            ...presentInstruction(each),
          }))
        : [],
    );
    return { preview: preview.slice(0, PREVIEW_LINES), messages };
  }

  private async vocabularyOf({ employerId }: Caller): Promise<Vocabulary> {
    const { systems, statuses } = this.rulebook;
    const [group] = employerId ? await this.groups.ofEmployer(this.dataSource.manager, employerId) : [];
    const asSent = (status: string): string => (group ? statuses.asSent(status, group) : status);
    return { systems, statuses: { regular: asSent(statuses.regular), overtime: asSent(statuses.overtime) } };
  }
}
