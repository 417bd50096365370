import { notice } from '../../rulebooks/model';

export const eligibilityReferred = notice({
  kind: 'eligibility-referred',
  topic: 'members',
  subject: '{employer} refers {about}',
  body: '{reasons}\n\n{details}\n\nRecord the decision on review {reviewId}.',
});

export const eligibilityDocumentSent = notice({
  kind: 'eligibility-document-sent',
  topic: 'members',
  subject: 'A document is ready for review',
  body: '{subject}. Record the decision on review {reviewId}.',
});

export const eligibilityDecided = notice({
  kind: 'eligibility-decided',
  topic: 'members',
  subject: 'The agency has decided: {subject}',
  body: 'It was {outcome} on {date}. {consequence}',
});

export const publicationForMember = notice({
  kind: 'publication-for-member',
  topic: 'members',
  subject: 'Before you start work',
  body: 'An employer has asked how to report work that you begin on {beginDate}. Working can affect your pension, so please read:\n\n{publications}',
});

export const reviewIneligiblePosition = notice({
  kind: 'review-ineligible-position',
  topic: 'members',
  subject: 'Review an ineligible position: {about}',
  body: 'You found it ineligible on {completedOn}. Check the hours and months that it has really needed, and save a new assessment based on {assessmentId}.',
});
