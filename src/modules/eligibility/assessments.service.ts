import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { type Caller, ownedBy } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { SsnVault } from '../../common/crypto/ssn-vault';
import type { Transaction } from '../../common/database/sql';
import { filterBy, type Listing, listRows, withinReach } from '../../common/http/listing';
import { newId } from '../../common/ids';
import { message } from '../../common/messages/message';
import { invalidRequest } from '../../common/messages/problem';
import { foldName } from '../../common/text/fold';
import { mapNullable } from '../../common/values/collections';
import type { Determination } from '../../rulebooks/model';
import { Notices } from '../notifications';
import { PublicationEntity } from '../parameters';
import { AssessmentEntity } from './assessment.entity';
import { answersIn, personNameIn } from './describe';
import { ASSESSMENT_SORTS, type AssessmentDto, type AssessmentSearchDto } from './dto/assessment.dto';
import { presentDetermination } from './dto/determination.dto';
import type { InterviewAnswersDto } from './dto/interview.dto';
import { publicationForMember } from './eligibility-notices';
import { Interviews } from './interviews.service';
import { Reviews } from './reviews.service';

export const answerMissing = message({
  code: 'answer-missing',
  severity: 'rejection',
  text: '"{question}" has not been answered.',
  remedy: 'Finish the interview before saving it.',
});

@Injectable()
export class Assessments {
  constructor(
    private readonly dataSource: DataSource,
    private readonly interviews: Interviews,
    private readonly reviews: Reviews,
    private readonly notices: Notices,
    private readonly ssns: SsnVault,
    private readonly clock: Clock,
  ) {}

  async save(tx: Transaction, caller: Caller, request: InterviewAnswersDto): Promise<AssessmentDto> {
    const {
      result: determination,
      questions,
      answered,
      employer,
      ...known
    } = await this.interviews.conduct(tx, caller, request);
    if (!determination) {
      const open = Object.entries(questions).filter(([, { optional }]) => !optional);
      throw invalidRequest(open.map(([id, { text }]) => answerMissing({ field: `answers.${id}`, question: text })));
    }
    const [person, member] = determination.person ? [known.person, known.account?.member ?? null] : [null, null];
    const { firstName = '', lastName = '' } = determination.person?.name ?? {};
    const id = newId();
    const assessment = await tx.save(AssessmentEntity, {
      ...{
        id,
        employerId: employer.id,
        basedOnId: request.basedOnId ?? null,
        memberId: member?.id ?? null,
        answered,
        determination,
      },
      ...{
        ssnHash: person?.ssnHash ?? null,
        sealedSsn: person?.sealedSsn ?? null,
        foldedFirstName: foldName(firstName),
        foldedLastName: foldName(lastName),
      },
      ...{ completedBy: caller.id, completedByName: caller.name, completedOn: this.clock.today() },
    });
    await this.reviews.open(tx, assessment, employer.name, member);
    if (member) await this.writeToMember(tx, { memberId: member.id, employerId: employer.id }, determination);
    return this.get(caller, id, tx);
  }

  async get(caller: Caller, id: string, db = this.dataSource.manager): Promise<AssessmentDto> {
    return (await this.presenter(db))(ownedBy(caller, await db.findOneBy(AssessmentEntity, { id }), 'assessment'));
  }

  list(caller: Caller, request: AssessmentSearchDto): Listing<AssessmentDto> {
    const { from, through, jobTitle, completedBy, memberId } = request;
    const rows = filterBy(
      withinReach(this.dataSource.createQueryBuilder(AssessmentEntity, 'assessment'), caller, request),
      {
        "assessment.determination #>> '{position,positionId}'": request.positionId,
        "assessment.determination #>> '{position,eligible}'": mapNullable(request.positionEligible, String),
        "assessment.determination ->> 'status'": request.status,
        'assessment.foldedLastName': mapNullable(request.lastName, foldName),
        'assessment.foldedFirstName': mapNullable(request.firstName, foldName),
      },
    );
    const ssnHash = mapNullable(request.ssn, (ssn) => this.ssns.hash(ssn));
    // Someone may have been assessed before they were on file, or before their number was corrected.
    const conditions = {
      'assessment.completedOn >= :from': from,
      'assessment.completedOn <= :through': through,
      "lower(:jobTitle) IN (assessment.determination #>> '{position,jobTitle}', lower(assessment.determination #>> '{position,name}'))":
        jobTitle,
      'lower(:completedBy) IN (CAST(assessment.completedBy AS text), lower(assessment.completedByName))': completedBy,
      '(assessment.memberId = :memberId OR assessment.ssnHash = (SELECT ssn_hash FROM members WHERE id = :memberId))':
        memberId,
      '(assessment.ssnHash = :ssnHash OR assessment.memberId = (SELECT id FROM members WHERE ssn_hash = :ssnHash))':
        ssnHash,
    };
    for (const [condition, value] of Object.entries(conditions)) if (value) rows.andWhere(condition);
    rows.setParameters({ from, through, jobTitle, completedBy, memberId, ssnHash });
    return listRows(rows, request, {
      sorts: ASSESSMENT_SORTS,
      defaultSort: '-completedOn',
      present: async (page) => page.map(await this.presenter(this.dataSource.manager)),
    });
  }

  private async presenter(db: EntityManager): Promise<(assessment: AssessmentEntity) => AssessmentDto> {
    const publications = await db.find(PublicationEntity);
    return ({
      id,
      employerId,
      basedOnId,
      memberId,
      sealedSsn,
      completedBy,
      completedByName,
      completedOn,
      determination,
      answered,
    }) => ({
      ...{ id, employerId, basedOnId, memberId, completedBy, completedByName, completedOn },
      personName: personNameIn(determination),
      ssnLastFour: mapNullable(sealedSsn, (sealed) => this.ssns.lastFour(sealed)),
      determination: presentDetermination(determination, publications),
      answers: answersIn(answered),
      transcript: answered.map(({ question, inWords }) => ({ question, answer: inWords })),
    });
  }

  private async writeToMember(
    tx: Transaction,
    about: { memberId: string; employerId: string },
    { memberPublications, position: { beginDate } }: Determination,
  ): Promise<void> {
    const due = (await tx.find(PublicationEntity)).filter(({ code }) => memberPublications.includes(code));
    const publications = due.map(({ title, url }) => `${title}\n${url}`).join('\n\n');
    if (due.length > 0)
      await this.notices.send(tx, [
        publicationForMember({ to: 'member', ...about, occasion: beginDate }, { beginDate, publications }),
      ]);
  }
}
