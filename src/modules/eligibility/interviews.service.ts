import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { type Caller, employerOf, ownedBy } from '../../common/access/caller';
import { Clock } from '../../common/clock';
import { type ProtectedSsn, SsnVault } from '../../common/crypto/ssn-vault';
import { fieldInvalid } from '../../common/messages/field-messages';
import { found, invalidRequest, refuseIfAny } from '../../common/messages/problem';
import { mapNullable } from '../../common/values/collections';
import { parseSsn } from '../../common/values/ssn';
import {
  type Account,
  type EligibilityRules,
  type InterviewFacts,
  Rulebook,
  WHOLE_ACCOUNT,
} from '../../rulebooks/model';
import { recordMemberView } from '../audit';
import { Employers } from '../employers';
import { loadAccounts, MemberEntity } from '../member-accounts';
import { JobTitleEntity, loadParameters, offered, PublicationEntity } from '../parameters';
import { AssessmentEntity } from './assessment.entity';
import { answersIn } from './describe';
import { presentDetermination } from './dto/determination.dto';
import { type InterviewAnswersDto, type InterviewStepDto, presentQuestions } from './dto/interview.dto';

export type Conducted = ReturnType<EligibilityRules['interview']> &
  Pick<InterviewFacts, 'employer' | 'account'> & { person: ProtectedSsn | null };

/** A member's number may have been corrected since the assessment. */
export async function personOf(
  db: EntityManager,
  { memberId, ssnHash, sealedSsn }: AssessmentEntity,
): Promise<ProtectedSsn | null> {
  if (memberId) return db.findOneByOrFail(MemberEntity, { id: memberId });
  return ssnHash && sealedSsn ? { ssnHash, sealedSsn } : null;
}

/** Gathers what the rules need, and runs them on the answers so far. Nothing is kept between steps. */
@Injectable()
export class Interviews {
  constructor(
    private readonly dataSource: DataSource,
    private readonly rulebook: Rulebook,
    private readonly employers: Employers,
    private readonly ssns: SsnVault,
    private readonly clock: Clock,
  ) {}

  async step(caller: Caller, request: InterviewAnswersDto): Promise<InterviewStepDto> {
    const db = this.dataSource.manager;
    const { questions, answered, position, result } = await this.conduct(db, caller, request);
    const publications = result ? await db.find(PublicationEntity) : [];
    return {
      questions: presentQuestions(questions),
      answers: answersIn(answered),
      position,
      determination: result && presentDetermination(result, publications),
    };
  }

  /** Throws a 422 for answers that are impossible or contradict each other. */
  async conduct(db: EntityManager, caller: Caller, request: InterviewAnswersDto): Promise<Conducted> {
    const employer = await this.employerOf(db, caller);
    const earlier = request.basedOnId
      ? ownedBy(caller, await db.findOneBy(AssessmentEntity, { id: request.basedOnId }), 'assessment')
      : null;
    const before = earlier && (await personOf(db, earlier));
    const named = await this.personNamed(db, request);
    const person = named === undefined ? before : named;
    // Answers about one person must not pass to the next holder of the position.
    const prefilled =
      earlier?.answered.filter(({ aboutPerson }) => !aboutPerson || person?.ssnHash === before?.ssnHash) ?? [];

    const account = person && (await this.accountOf(db, caller, person));
    const facts = {
      today: this.clock.today(),
      parameters: await loadParameters(db),
      employer,
      account,
      jobTitles: await db.find(JobTitleEntity, { order: { name: 'ASC' } }),
    };
    const progress = offered(this.rulebook, 'eligibility').interview(
      { ...answersIn(prefilled), ...request.answers },
      facts,
    );
    refuseIfAny(progress.faults);
    return { ...progress, employer, account, person };
  }

  private async employerOf(db: EntityManager, caller: Caller): Promise<InterviewFacts['employer']> {
    const { id, name, type, reportingGroups } = await this.employers.get(caller, employerOf(caller), db);
    return { id, name, type, systems: reportingGroups.map(({ system }) => system) };
  }

  /** Undefined if the request says nothing of the person. An SSN that cannot be read is left for the interview to refuse. */
  private async personNamed(
    db: EntityManager,
    { memberId, answers: { ssn } = {} }: InterviewAnswersDto,
  ): Promise<ProtectedSsn | null | undefined> {
    if (!memberId)
      return ssn === undefined
        ? undefined
        : mapNullable(typeof ssn === 'string' ? parseSsn(ssn) : null, (digits) => this.ssns.protect(digits));
    if (ssn != null)
      throw invalidRequest([
        fieldInvalid({ field: 'answers.ssn', label: 'SSN', expected: 'either it or a memberId, and not both' }),
      ]);
    return found(await db.findOneBy(MemberEntity, { id: memberId }), 'member');
  }

  private async accountOf(db: EntityManager, caller: Caller, { ssnHash }: ProtectedSsn): Promise<Account | null> {
    const [account = null] = await loadAccounts(db, [{ ssnHash, needs: WHOLE_ACCOUNT }]);
    if (account?.member) await recordMemberView(db, caller, account.member.id, 'eligibility');
    return account;
  }
}
