import { notice } from '../../model';

const topic = 'members';

export const choiceOpens = notice({
  kind: 'plan-choice-opens',
  topic,
  subject: 'Choose your {system} plan by {deadline}',
  body: 'You are in {system} Plan 2 for now, and may choose Plan 2 or Plan 3. Give your employer a Member Information Form by {deadline}, or you will be in Plan {defaultPlan} for good.\n\n{links}',
});

export const choiceReminder = notice({
  kind: 'plan-choice-reminder',
  topic,
  subject: 'Reminder: choose your {system} plan by {deadline}',
  body: 'No choice between {system} Plans 2 and 3 has reached us. Give your employer a Member Information Form by {deadline}, or you will be in Plan {defaultPlan} for good.\n\n{links}',
});

export const employeeMustChoose = notice({
  kind: 'employee-must-choose',
  topic,
  subject: '{name} must choose a {system} plan by {deadline}',
  body: 'Their 90 days began on {start}. Report them in Plan 2 until they give you a Member Information Form, and then enter their choice.',
});

export const employeeHasNotChosen = notice({
  kind: 'employee-has-not-chosen',
  topic,
  subject: "Reminder: {name}'s {system} plan choice is due on {deadline}",
  body: 'Their 90 days began on {start}. Enter their choice, or after {deadline} the default, {defaultChoice}.',
});

export const choiceOverdue = notice({
  kind: 'plan-choice-overdue',
  topic,
  subject: "{name}'s {system} plan choice was due on {deadline}",
  body: 'No choice has been entered, and no Member Information Form is on file. The employer must enter their choice, or the default, {defaultChoice}.',
});

export const formToValidate = notice({
  kind: 'form-to-validate',
  topic,
  subject: "Validate {name}'s Member Information Form",
  body: 'Their {system} plan choice was due on {deadline} and has not been entered. Form {formId} is on file.',
});

export const formReturned = notice({
  kind: 'form-returned',
  topic,
  subject: "{name}'s Member Information Form is not complete",
  body: 'It cannot settle the {system} plan. Please send a new form that corrects this: {finding}',
});

export const formValidated = notice({
  kind: 'form-validated',
  topic,
  subject: "Enter {name}'s {system} plan choice",
  body: 'The agency has checked their Member Information Form. Enter what it says: {finding}.',
});

export const rateWindowOpens = notice({
  kind: 'rate-window-opens',
  topic,
  subject: '{name} may choose a {system} Plan 3 rate until {deadline}',
  body: 'With each new job, a Plan 3 member has 90 days to choose a contribution rate and an investment program. Without a choice they are option A, 5% of pay, and the self-directed program.',
});

export const transferOpens = notice({
  kind: 'january-transfer-opens',
  topic,
  subject: '{name} may transfer to {system} Plan 3 in January {year}',
  body: 'The transfer is optional and permanent. It needs a Member Information Form, with a contribution rate and an investment program, from 1 to 31 January.\n\n{links}',
});

export const transferClosed = notice({
  kind: 'january-transfer-closed',
  topic,
  subject: 'The January {year} transfer to {system} Plan 3 has closed',
  body: 'No transfer has been entered for you, so you stay in Plan 2. You may transfer next January.',
});

export const choiceConfirmed = notice({
  kind: 'plan-choice-confirmed',
  topic,
  subject: '{name} is in {system} Plan {plan}',
  body: '{meaning}, on {date}. {next}',
});

export const rateStepsUp = notice({
  kind: 'plan-3-rate-steps-up',
  topic,
  subject: "{name}'s Plan 3 rate rises on {from}",
  body: 'They turn {age} this month, and chose option {option}. Withhold {rate} of pay from {from}.',
});
