import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { call, download, formWith } from '../api/client';
import { useApi } from '../api/queries';
import { useWorkplace } from '../session/workplace';
import { ActionButton } from '../ui/dialog';
import { Loaded } from '../ui/feedback';
import { UploadButton } from '../ui/file-drop';
import { day } from '../ui/format';
import { List, Rows } from '../ui/list';
import { Badge, Page, Section } from '../ui/page';
import { Finding } from './finding';

export const Assessments = (): ReactNode => (
  <Page
    title="Eligibility"
    actions={
      <Link className="usa-button" to="/eligibility/new">
        Start an interview
      </Link>
    }
  >
    <p className="intro">
      Answer questions about a position and the person in it, and learn which system and plan they belong in, and why.
    </p>
    <Section title="Assessments">
      <List
        of="listAssessments"
        label="Assessments"
        empty="You have saved none."
        columns={{
          Position: ({ id, determination }) => <Link to={`/eligibility/${id}`}>{determination.position.name}</Link>,
          Person: ({ personName }) => personName,
          Result: ({ determination }) => <Badge code={determination.status} />,
          Date: ({ completedOn }) => day(completedOn),
          By: ({ completedByName }) => completedByName,
        }}
      />
    </Section>
  </Page>
);

export function AssessmentScreen(): ReactNode {
  const [{ id = '' }, { can }] = [useParams(), useWorkplace()];
  const assessment = useApi('getAssessment', { path: { id } });
  const reviews = useApi('listEligibilityReviews', { query: { assessmentId: id } }).data?.data ?? [];
  const attach =
    (reviewId: string) =>
    async (file: File): Promise<unknown> => {
      const { id: documentId } = await call('uploadDocument', { query: { kind: 'other' }, body: formWith(file) });
      return call('setReviewDocument', { path: { id: reviewId }, body: { documentId } });
    };
  return (
    <Page title={`Assessment${assessment.data?.personName ? ` of ${assessment.data.personName}` : ''}`}>
      <Loaded from={assessment}>
        {({ determination, transcript }) => (
          <>
            <Finding determination={determination}>
              {(determination.status === 'reportable' ||
                reviews.some(({ status, plan }) => status === 'approved' && plan)) &&
                can('enrollMember') && (
                  <Link className="usa-button" to={`/members/new?assessment=${id}`}>
                    Enroll this person
                  </Link>
                )}
              <ActionButton
                label="Download as PDF"
                run={() => download('getAssessmentPdf', { path: { id } }, 'assessment.pdf')}
              />
            </Finding>
            {reviews.length > 0 && (
              <Section title="With the agency">
                <Rows
                  label="Reviews"
                  rows={reviews}
                  columns={{
                    Subject: ({ subject }) => subject,
                    Status: ({ status, note }) => (
                      <>
                        <Badge code={status} /> {note}
                      </>
                    ),
                    _Action: (review) =>
                      review.status === 'awaiting-document' &&
                      can('setReviewDocument') && (
                        <UploadButton label="Send the document" about={review.subject} send={attach(review.id)} />
                      ),
                  }}
                />
              </Section>
            )}
            <Section title="The answers">
              <Rows
                label="Answers"
                rows={transcript}
                columns={{ Question: ({ question }) => question, Answer: ({ answer }) => answer }}
              />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
