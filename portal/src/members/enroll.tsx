import { type ReactNode, useState } from 'react';
import { Link, useSearchParams } from 'react-router';
import { call } from '../api/client';
import { useApi } from '../api/queries';
import type { Schemas } from '../api/types';
import { PERSON_FIELDS, planField, withAddressKinds } from '../reports/line-fields';
import { useGroups, useWorkplace } from '../session/workplace';
import { Loaded, Messages, Note } from '../ui/feedback';
import type { FieldGiven } from '../ui/field-specs';
import { Form } from '../ui/form';
import { day } from '../ui/format';
import { Page } from '../ui/page';

function Enrollment({ assessment }: { assessment?: Schemas['Assessment'] }): ReactNode {
  const [{ rulebook, has, employer }, { field, only }] = [useWorkplace(), useGroups()];
  const [enrolled, setEnrolled] = useState<Schemas['Enrollment']>();
  if (enrolled)
    return (
      <Note type="success">
        They are enrolled. <Link to={`/members/${enrolled.memberId}`}>See their account</Link>
        <Messages of={enrolled.messages} />
      </Note>
    );

  const system = only && employer?.reportingGroups[0]?.system;
  const job: FieldGiven[] = assessment
    ? []
    : [
        { name: 'ssn', required: true },
        field,
        planField(rulebook, system),
        has('eligibility') && 'typeCode',
        { name: 'beginDate', required: true, hint: 'The first day of the job.' },
      ];
  const { firstName, lastName, birthDate, gender } = (assessment?.answers ?? {}) as Schemas['Profile'];
  return (
    <div className="card">
      {assessment && (
        <p>
          {assessment.personName} joins {assessment.determination.system} plan {assessment.determination.plan} on{' '}
          {day(assessment.determination.position.beginDate)}.
        </p>
      )}
      <Form
        shape="NewEnrollment"
        overrulable
        submit="Enroll"
        initial={
          assessment
            ? { assessmentId: assessment.id, firstName, lastName, birthDate, gender }
            : { reportingGroup: only }
        }
        fields={[...job, ...PERSON_FIELDS, has('plan-choice') && { name: 'planChoice', topic: 'choice' }]}
        onSubmit={async (body) => setEnrolled(await call('enrollMember', { body: withAddressKinds(body) }))}
      />
    </div>
  );
}

export function Enroll(): ReactNode {
  const id = useSearchParams()[0].get('assessment');
  const assessment = useApi('getAssessment', { path: { id: id ?? '' } }, { enabled: id !== null });
  const interview = useWorkplace().has('eligibility') && !id && (
    <p className="intro">
      Not sure of the plan? <Link to="/eligibility/new">The eligibility interview</Link> works it out.
    </p>
  );
  return (
    <Page title="Enroll a member">
      {interview}
      {id ? <Loaded from={assessment}>{(found) => <Enrollment assessment={found} />}</Loaded> : <Enrollment />}
    </Page>
  );
}
