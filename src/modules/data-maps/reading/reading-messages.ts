import { message } from '../../../common/messages/message';

export const cellUnreadable = message({
  code: 'cell-unreadable',
  severity: 'rejection',
  text: '{column} has {value}, which cannot be read as the {label}.',
  remedy: 'Send {expected}.',
});

export const columnUnclear = message({
  code: 'column-unclear',
  severity: 'rejection',
  text: '{column} cannot be read as the {label}: {value} {cause}.',
  remedy: 'Send {expected}.',
});

export const rowMisshapen = message({
  code: 'row-misshapen',
  severity: 'rejection',
  text: 'The row {what}.',
  remedy:
    'Look for a stray quote, or a comma inside a value that has no quotes. If the file was cut off, export it again.',
});

export const totalsRowDiffers = message({
  code: 'totals-row-differs',
  severity: 'rejection',
  text: '{column} has {value} in a row of totals, and that is not the total of the rows around it.',
  remedy: 'If the row is a person, give their SSN. If it is a total, look for a missing row, or delete it.',
});

export const rowHasNoPerson = message({
  code: 'row-has-no-person',
  severity: 'rejection',
  text: 'The row has amounts and no SSN, employee number or name, and it is not the total of other rows.',
  remedy: 'If the row is a person, say who. If it is a total, look for a missing row, or delete it.',
});

export const partTooLarge = message({
  code: 'part-too-large',
  severity: 'rejection',
  text: '{column} has {value}, which is less than the columns that the map says it holds.',
  remedy: 'Correct the row. If this column does not hold those, change the map.',
});
