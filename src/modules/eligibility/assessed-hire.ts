import type { EntityManager } from 'typeorm';
import { type Caller, ownedBy } from '../../common/access/caller';
import type { ProtectedSsn } from '../../common/crypto/ssn-vault';
import { message } from '../../common/messages/message';
import { invalidRequest } from '../../common/messages/problem';
import type { Determination } from '../../rulebooks/model';
import { AssessmentEntity, ReviewEntity } from './assessment.entity';
import { personOf } from './interviews.service';

export const notReportable = message({
  code: 'not-reportable',
  severity: 'rejection',
  field: 'assessmentId',
  text: 'This assessment does not allow an enrollment: {why}.',
  remedy: 'Read its reasons. If the facts have changed, save a new assessment based on it.',
});

export interface AssessedHire {
  employerId: string;
  ssn: ProtectedSsn;
  system: string;
  plan: string;
  typeCode: string | null;
  determination: Determination;
}

/** What an assessment, with the agency's decisions on it, says to enroll. Throws a 422 if it says not to. */
export async function assessedHire(db: EntityManager, caller: Caller, id: string): Promise<AssessedHire> {
  const assessment = ownedBy(caller, await db.findOneBy(AssessmentEntity, { id }), 'assessment');
  const { determination, employerId } = assessment;
  const reviews = await db.findBy(ReviewEntity, { assessmentId: id });
  const referral = reviews.find(({ kind }) => kind === determination.referral?.kind);
  const { system, plan, typeCode } = referral ?? determination;
  const ssn = await personOf(db, assessment);

  const refuse = (why: string): Error => invalidRequest([notReportable({ why })]);
  if (!ssn) throw refuse('it is of a position alone');
  if (await db.existsBy(AssessmentEntity, { basedOnId: id, ssnHash: ssn.ssnHash }))
    throw refuse('a later one has revised it');
  const isDecisive = (kind: string): boolean =>
    kind === referral?.kind || determination.documents.some(({ code, decisive }) => code === kind && decisive);
  if (reviews.some(({ kind, status }) => status === 'declined' && isDecisive(kind)))
    throw refuse('the agency has decided against it');
  if (referral && referral.status !== 'approved') throw refuse('the agency has yet to decide');
  if (determination.status === 'not-reportable' || !system || !plan) throw refuse('it found the person not reportable');
  return { employerId, ssn, system, plan, typeCode, determination };
}
