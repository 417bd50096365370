import { message } from '../../../common/messages/message';
import { MOST_CODES } from '../reading/tally';

const ANSWER =
  'Answer this in the portal, or send the file to /v1/data-map-proposals?saved=true and save the map with your answer.';

export const columnUndecided = message({
  code: 'column-undecided',
  severity: 'rejection',
  text: '{column} adds up to {total}, and the map neither reads it nor leaves it out. {readings}',
  remedy: ANSWER,
});

export const columnNew = message({
  code: 'column-new',
  severity: 'warning',
  text: '{column} adds up to {total}, and is new to the map. It is not read, because {reason}.',
  remedy: ANSWER,
});

export const columnAbsent = message({
  code: 'column-absent',
  severity: 'warning',
  text: 'The map reads a column headed {heading}, and this file has none. It has been taken as empty.',
  remedy:
    'Nothing, if nobody had such pay or hours. Otherwise delete the report, and export the file with that column.',
});

export const codeColumnUndecided = message({
  code: 'code-column-undecided',
  severity: 'rejection',
  text: '{column} has values, such as {codes}, that may say what kind of pay a row is, and the map does not read it.',
  remedy: ANSWER,
});

export const titlesUndecided = message({
  code: 'titles-undecided',
  severity: 'rejection',
  text: 'Some rows are under a title or on a sheet named {titles}, and the map reads them like all the others.',
  remedy: ANSWER,
});

export const datesUndecided = message({
  code: 'dates-undecided',
  severity: 'rejection',
  text: '{column} has dates, such as {example}, that could give {meaning}, and the map does not read it.',
  remedy: ANSWER,
});

export const repeatsUndecided = message({
  code: 'repeats-undecided',
  severity: 'rejection',
  text: '{column} has the same amount on each row of one person’s check. It adds up to {each} if each row counts, and {once} if it is only repeated.',
  remedy: ANSWER,
});

export const signUndecided = message({
  code: 'sign-undecided',
  severity: 'rejection',
  text: 'The members’ contributions would post as {total}, beside {compensation} of pay.',
  remedy: ANSWER,
});

export const allLeftOut = message({
  code: 'all-left-out',
  severity: 'rejection',
  text: 'The map leaves out every row of the file, and with them {compensation} of pay.',
  remedy: 'Check the pay codes and the people that it leaves out, and that the file is for this reporting group.',
});

export const codeUndecided = message({
  code: 'code-undecided',
  severity: 'rejection',
  text: 'The map does not know the {kind} {value}, which has {compensation} of pay and {hours} hours.',
  remedy: ANSWER,
});

export const tooManyCodes = message({
  code: 'too-many-codes',
  severity: 'rejection',
  text: `The file has more than ${MOST_CODES} different pay codes.`,
  remedy: 'Check that the map reads the code from the right column. If it does, export only the earnings.',
});

export const sheetUndecided = message({
  code: 'sheet-undecided',
  severity: 'rejection',
  text: 'The sheet {name} {doubt}.',
  remedy: ANSWER,
});

export const rowsUndecided = message({
  code: 'rows-undecided',
  severity: 'rejection',
  field: 'ssn',
  text: 'Rows with amounts and no SSN or name, {count} in all, come to {compensation}. They could be more pay for the person above, or totals.',
  remedy: `If they are other people, give each an SSN. ${ANSWER}`,
});

export const periodUndecided = message({
  code: 'period-undecided',
  severity: 'rejection',
  field: 'periodBegin',
  text: 'A pay period ends on {end}, and the map does not say how long it is, so it is not known when its pay was earned.',
  remedy: ANSWER,
});

export const nameOrderUndecided = message({
  code: 'name-order-undecided',
  severity: 'rejection',
  field: 'fullName',
  text: 'The name {name} has no comma to show which part is the last name.',
  remedy: ANSWER,
});

export const personUnlinked = message({
  code: 'person-unlinked',
  severity: 'rejection',
  field: 'ssn',
  text: '{person} has no whole SSN in the file, and {why}.',
  remedy:
    'Say who it is in the portal or at /v1/employee-links, and it is remembered. Or export the file with a column of whole, unmasked SSNs.',
});
