// Every way in which today's answers are meant to differ from a release's, other than by an added field.
// Each function edits a recorded answer into the one that is expected today.
import type { RecordedAnswer } from './answers';
import type { Work } from './stored-version';

type Change = (answer: RecordedAnswer, work: Work) => void;

const MAP_REASON = 'The data map "Payroll export" is new, so the agency must approve a test report.';
const NEW_EMPLOYER_REASON = 'A new employer cannot commit until the agency has approved a test report.';
const VENDOR_REASON = 'Your vendor has changed, so the agency must approve a test report.';

/** The thing with that id, whether the answer is that thing, a list that has it, or a file that brought it. */
function find({ body }: RecordedAnswer, id: string | undefined) {
  const things: any[] = body.data ?? body.reports ?? [body];
  return id === undefined ? undefined : things.find((thing) => thing.id === id);
}

/** A new map no longer restricts its employer. Any other reason stays. */
const mapDoesNotRestrictEmployer: Change = (answer, { ids }) => {
  const reasonsLeft = { newMap: null, newEmployer: NEW_EMPLOYER_REASON, newVendor: VENDOR_REASON };
  for (const [name, reason] of Object.entries(reasonsLeft)) {
    const employer = find(answer, ids[name]);
    if (employer) employer.commitRestriction = { restricted: reason !== null, reason };
  }
};

/** A report that no map read does not wait for a map's approval. */
const typedReportDoesNotWait: Change = (answer, { ids }) => {
  const report = find(answer, ids.typedReport);
  if (report) report.commitBlockedBy = null;
  if (!answer.path.startsWith('/v1/commit-approvals')) return;
  for (const approval of answer.body.data)
    approval.reportIds = approval.reportIds.filter((id: string) => id !== ids.typedReport);
};

/** A report that waits for both gives its employer's reason and then its map's, whichever arose first. */
const mapReasonComesLast: Change = (answer, { ids }) => {
  const reorder = (text: string) => text.replace(`${MAP_REASON} ${VENDOR_REASON}`, `${VENDOR_REASON} ${MAP_REASON}`);
  const report = find(answer, ids.reportOfNewVendor);
  if (report) report.commitBlockedBy = reorder(report.commitBlockedBy);
  if (!answer.path.startsWith('/v1/commit-approvals')) return;
  for (const approval of answer.body.data) approval.reason = reorder(approval.reason);
};

/** By stored version. */
export const INTENDED_CHANGES: Record<string, Change[]> = {
  d489d2b: [mapDoesNotRestrictEmployer, typedReportDoesNotWait, mapReasonComesLast],
};
