import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { call, download } from '../api/client';
import { PLAN_CHOICE_FIELDS } from '../members/plan-choice';
import { useWorkplace } from '../session/workplace';
import { ActionButton, FormButton } from '../ui/dialog';
import { day, inWords } from '../ui/format';
import { List } from '../ui/list';
import { Page } from '../ui/page';
import { EmployerLink } from './employers';

async function openDocument(id: string): Promise<void> {
  const { name } = await call('getDocument', { path: { id } });
  await download('downloadDocument', { path: { id } }, name ?? 'document');
}

export function Forms(): ReactNode {
  const { can } = useWorkplace();
  return (
    <Page title="Forms">
      <p className="intro">Members' signed plan choices, waiting to be checked.</p>
      <div className="card">
        <List
          of="listMemberInformationForms"
          given={{ query: { status: 'on-file' } }}
          label="Forms"
          empty="No form is waiting."
          columns={{
            Received: ({ createdAt }) => day(createdAt),
            Employer: ({ employerId }) => employerId && <EmployerLink id={employerId} />,
            Member: ({ memberId }) => <Link to={`/members/${memberId}`}>See the account</Link>,
            _Actions: ({ id, documentId }) => (
              <div className="actions">
                <ActionButton label="Download the form" look="link" run={() => openDocument(documentId)} />
                {can('validateMemberInformationForm') && (
                  <>
                    <FormButton
                      label="Validate"
                      look="link"
                      intro={<p>Enter what the form says.</p>}
                      shape="NewPlanChoice"
                      fields={PLAN_CHOICE_FIELDS}
                      onSubmit={(body) => call('validateMemberInformationForm', { path: { id }, body })}
                    />
                    <FormButton
                      label="Return"
                      look="link"
                      shape="FormReturn"
                      fields={[{ name: 'missing', label: 'What is missing', type: 'long-text' }]}
                      onSubmit={(body) => call('returnMemberInformationForm', { path: { id }, body })}
                    />
                  </>
                )}
              </div>
            ),
          }}
        />
      </div>
    </Page>
  );
}

export function Officials(): ReactNode {
  const { can, rulebook } = useWorkplace();
  const systems = rulebook.systems.map(({ code }) => ({ code, meaning: code }));
  return (
    <Page title="Elected officials">
      <p className="intro">Officials who may opt in, with the other eligibility questions that wait for a decision.</p>
      <div className="card">
        <List
          of="listEligibilityReviews"
          given={{ query: { status: 'awaiting-decision' } }}
          label="Reviews"
          empty="Nothing is waiting."
          columns={{
            Subject: ({ employerId, assessmentId, subject }) => (
              <EmployerLink id={employerId} name={subject} to={`/eligibility/${assessmentId}`} />
            ),
            Kind: ({ kind }) => inWords(kind),
            Employer: ({ employerId }) => <EmployerLink id={employerId} />,
            Since: ({ createdAt }) => day(createdAt),
            _Actions: ({ id, documentId, subject }) => (
              <div className="actions">
                {documentId && (
                  <ActionButton label="Download the document" look="link" run={() => openDocument(documentId)} />
                )}
                {can('decideReview') && (
                  <FormButton
                    label="Decide"
                    about={subject}
                    look="link"
                    submit="Save"
                    shape="ReviewDecision"
                    fields={[
                      { name: 'approved', type: 'yes-no' },
                      'date',
                      { name: 'system', choices: systems },
                      'plan',
                      'typeCode',
                      { name: 'note', type: 'long-text' },
                    ]}
                    onSubmit={(body) => call('decideReview', { path: { id }, body })}
                  />
                )}
              </div>
            ),
          }}
        />
      </div>
    </Page>
  );
}
