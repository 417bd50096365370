import { notice } from '../../rulebooks/model';

export const memberEnrolled = notice({
  kind: 'member-enrolled',
  topic: 'members',
  subject: '{name} has been enrolled',
  body: '{changes} Entered by {by}.',
});

export const memberUpdated = notice({
  kind: 'member-updated',
  topic: 'members',
  subject: "{name}'s record has been updated",
  body: '{changes} Entered by {by}.',
});
