import type { ReactNode } from 'react';
import { call } from '../api/client';
import type { Schemas } from '../api/types';
import { leaveTypeField } from '../reports/line-fields';
import { useWorkplace } from '../session/workplace';
import { ActionButton, FormButton } from '../ui/dialog';
import { specsOf } from '../ui/field-specs';
import { day } from '../ui/format';
import { Rows } from '../ui/list';
import { Empty, Section } from '../ui/page';

type Job = Schemas['Employment'];

function JobActions({ job }: { job: Job }): ReactNode {
  const { has, rulebook, employer } = useWorkplace();
  const [path, about] = [{ id: job.id }, `${job.system} from ${day(job.beginDate)}`];
  const change = {
    about,
    look: 'link',
    shape: 'EmploymentChange',
    overrulable: true,
    submit: 'Save',
    onSubmit: (body: Schemas['EmploymentChange']) => call('updateEmployment', { path, body }),
  } as const;
  const { beginDate, endDate, typeCode, positionTitle } = job;
  const leaveFields = specsOf('NewLeave', [leaveTypeField(rulebook), 'endDate']);
  return (
    <div className="actions">
      <FormButton
        {...change}
        label="Change"
        fields={['beginDate', 'typeCode', 'positionTitle']}
        initial={{ beginDate, typeCode: typeCode ?? undefined, positionTitle }}
      />
      <FormButton
        {...change}
        label={endDate ? 'Change the separation' : 'Separate'}
        fields={[
          {
            name: 'endDate',
            label: 'Last day employed',
            hint: endDate ? 'Empty it to take the separation back.' : '',
            required: !endDate,
          },
        ]}
        initial={{ endDate }}
      />
      {!rulebook.linesAreWholeRecords && (
        <FormButton
          label="Enter leave"
          about={about}
          look="link"
          submit="Save"
          shape="Leave"
          fields={['beginDate', ...leaveFields]}
          onSubmit={({ beginDate: from, ...body }) => call('setLeave', { path: { ...path, beginDate: from }, body })}
        />
      )}
      {has('member-services') && employer?.type === 'university' && (
        <FormButton
          label="Record an ORP election"
          about={about}
          look="link"
          shape="OptionalPlanElection"
          fields={['date']}
          onSubmit={(body) => call('electOptionalPlan', { path, body })}
        />
      )}
    </div>
  );
}

export function Employments({ jobs }: { jobs: Job[] }): ReactNode {
  const editable = useWorkplace().can('updateEmployment');
  const leaves = jobs.flatMap(({ id: jobId, leaves: own }) => own.map((leave) => ({ ...leave, jobId })));
  return (
    <Section title="Employment">
      {jobs.length === 0 ? (
        <Empty>They have not worked for you.</Empty>
      ) : (
        <Rows
          label="Employments"
          rows={jobs}
          columns={{
            Plan: ({ system, plan }) => `${system} ${plan}`,
            Position: ({ positionTitle, typeCode }) => positionTitle ?? typeCode,
            From: ({ beginDate }) => day(beginDate),
            To: ({ endDate }) => day(endDate),
            _Actions: editable && ((job) => <JobActions job={job} />),
          }}
        />
      )}
      {leaves.length > 0 && (
        <Rows
          label="Leaves"
          rows={leaves}
          columns={{
            Leave: ({ type }) => type,
            From: ({ beginDate }) => day(beginDate),
            To: ({ endDate }) => day(endDate),
            _Actions:
              editable &&
              (({ jobId: id, beginDate, ...leave }) => (
                <div className="actions">
                  <FormButton
                    label="End the leave"
                    about={day(beginDate)}
                    look="link"
                    submit="Save"
                    shape="NewLeave"
                    fields={['endDate']}
                    initial={leave}
                    onSubmit={(body) => call('setLeave', { path: { id, beginDate }, body })}
                  />
                  <ActionButton
                    label="Remove"
                    about={day(beginDate)}
                    look="link"
                    confirm="The leave is taken off their account."
                    run={() => call('deleteLeave', { path: { id, beginDate } })}
                  />
                </div>
              )),
          }}
        />
      )}
    </Section>
  );
}
