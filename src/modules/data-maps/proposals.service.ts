import { Injectable } from '@nestjs/common';
import type { Caller } from '../../common/access/caller';
import { FileStore } from '../../common/files/file-store';
import { ReportSource, type SourcePage } from '../../common/files/report-source';
import type { Upload } from '../../common/http/upload';
import { checkedJson } from '../../common/http/validation';
import type { Message } from '../../common/messages/message';
import { invalidRequest } from '../../common/messages/problem';
import { mapNullable } from '../../common/values/collections';
import { refusingUnreadable } from '../report-processing';
import type { DataMap } from './definition/definition';
import { DefinitionDto } from './dto/data-map.dto';
import { presentProposal } from './dto/present-proposal';
import { AnswersDto, ProposalDto, ProposalQuery } from './dto/proposal.dto';
import { type EmployerContext, MapContextService } from './map-context.service';
import { faultsInMap, unmappedIn } from './map-faults';
import { isDated, MappedFilesService, withStandIns } from './mapped-files.service';
import { sampleOfFile, type Trial, tryMap, withLikelyAnswers } from './proposing/proposal';
import { noRowsToMap, proposeMap } from './proposing/propose-map';
import { answered } from './questions/answers';

interface Start {
  map: DataMap;
  remarks: Message[];
  /** Whether its open questions may be given their likely answers without being shown. */
  takesLikelyAnswers: boolean;
}

/** Proposes a map for a file, or tries one out on it. The file is not kept. */
@Injectable()
export class ProposalsService {
  constructor(
    private readonly files: FileStore,
    private readonly contexts: MapContextService,
    private readonly mapped: MappedFilesService,
  ) {}

  propose(caller: Caller, upload: Upload, options: ProposalQuery): Promise<ProposalDto> {
    const source = new ReportSource();
    return refusingUnreadable(() =>
      this.files.receive(source.inspect(upload.content), async (spool) =>
        this.proposeFor(caller, await source.pages(() => spool.content()), upload.fields, options),
      ),
    );
  }

  private async proposeFor(
    caller: Caller,
    pages: SourcePage[],
    fields: Map<string, string>,
    options: ProposalQuery,
  ): Promise<ProposalDto> {
    const given = mapNullable(fields.get('definition'), (text) => checkedJson(DefinitionDto, 'definition', text));
    const { choices = [], peopleLeftOut = [] } = checkedJson(AnswersDto, 'answers', fields.get('answers') ?? '{}');
    const employer = await this.contexts.contextOf(caller, options);
    const { saved, dataMapId } = options;
    const stored = saved === true || dataMapId ? await this.mapped.mapFor(pages, employer, dataMapId) : undefined;
    const start = given
      ? { map: given, remarks: [], takesLikelyAnswers: false }
      : await (stored ? this.fromSaved(stored.definition, pages, employer) : this.afresh(pages, employer));

    const leftOut = peopleLeftOut.map((key) => ({
      key,
      leftOutOf: withStandIns(employer, start.map).reportingGroup ?? '',
      ssn: () => undefined,
    }));
    const attempt = async (map: DataMap, withLikely: boolean): Promise<Trial> => {
      const context = withStandIns(await this.mapped.withDirectory(employer, map, pages, leftOut), map);
      return (withLikely ? withLikelyAnswers : tryMap)(map, pages, context);
    };
    let trial = await attempt(start.map, start.takesLikelyAnswers);
    if (choices.length > 0) {
      const before = new Set(trial.questions.map(({ id }) => id));
      trial = await attempt(answered(trial, choices, employer), false);
      // An answer such as "this is the pay code" brings questions of its own, which are treated as a proposal's are.
      const fresh = trial.questions.flatMap(({ id, suggested }) =>
        suggested && !before.has(id) ? { question: id, choice: suggested } : [],
      );
      if (fresh.length > 0) trial = await attempt(answered(trial, fresh, employer), false);
    }
    const { map } = trial.file;
    return presentProposal(trial, {
      dataMapId: stored?.mapId ?? null,
      unmappedFields: unmappedIn(map),
      faults: faultsInMap(map),
      remarks: start.remarks,
      isDated: isDated(map) || options.period !== undefined,
    });
  }

  private async afresh(pages: SourcePage[], context: EmployerContext): Promise<Start> {
    const sample = await sampleOfFile(pages, context, 'whole');
    if (!sample?.columns.length) throw invalidRequest([noRowsToMap()]);
    const evidence = await this.contexts.evidenceFor(sample, context);
    return { ...proposeMap(sample, evidence, context), takesLikelyAnswers: true };
  }

  /** A saved map that has no list of what it leaves out is given one, so that it accounts for everything once it is saved. */
  private async fromSaved(definition: DataMap, pages: SourcePage[], context: EmployerContext): Promise<Start> {
    const { assumed, warnings } = await this.mapped.opinionOf(definition, pages, context);
    const map = { ...definition, leftOut: definition.leftOut ?? assumed };
    return { map, remarks: warnings, takesLikelyAnswers: definition.leftOut === undefined };
  }
}
