import { message } from '../../common/messages/message';

export const rateMissing = message({
  code: 'rate-missing',
  severity: 'rejection',
  field: 'earningPeriod',
  text: 'No {system} plan {plan} contribution rate ({rateClass}) is on file for {month}.',
  remedy:
    "Check the earning period. If it is right, the agency's staff must load the rate; then submit the report again.",
});

export const notEnrolled = message({
  code: 'not-enrolled',
  severity: 'rejection',
  field: 'ssn',
  text: 'This person is not enrolled in {system} with this employer.',
  remedy: 'Add their name, birth date and date of hire to the report, or correct the SSN.',
});
