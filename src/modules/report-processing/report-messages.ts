import { message } from '../../common/messages/message';

export const summaryMissing = message({
  code: 'summary-missing',
  severity: 'rejection',
  field: 'recordType',
  text: 'There is no summary record for {report}, which begins on this line.',
  remedy:
    "Check this line's group, period, type and version. If they are right, the file may have been cut off: export it again.",
});

export const summaryRepeated = message({
  code: 'summary-repeated',
  severity: 'rejection',
  field: 'recordType',
  text: 'This is a second summary record for {report}. The first is on line {first}.',
  remedy: 'Keep one. A second payroll in the same month needs the next version number.',
});

export const fileCutOff = message({
  code: 'file-cut-off',
  severity: 'rejection',
  field: 'totalRecords',
  text: 'The summary counts {declared} records, but the file ends after {actual}.',
  remedy: 'The file seems to have been cut off. Export it again, or correct the count if you took lines out.',
});

export const alreadySent = message({
  code: 'report-already-sent',
  severity: 'rejection',
  field: 'version',
  text: 'You have already sent {report}. It is report {id}, and is {status}.',
  remedy:
    'To replace one that is not committed, delete it first. Send a second payroll under the next version number, and changes as a correction report; or send the whole month again as a restatement.',
});

export const tooManyLinesForOnePerson = message({
  code: 'too-many-lines-for-one-person',
  severity: 'rejection',
  field: 'ssn',
  text: 'The person on this line has more than {most} lines in one report.',
  remedy: 'Check that the SSN column is right. If it is, divide their lines between reports.',
});

export const tooManyReports = message({
  code: 'too-many-reports',
  severity: 'rejection',
  text: 'The file holds more than {most} reports.',
  remedy:
    'Check that the group, period, type and version are the same on every line of a report, or send fewer at once.',
});

export const tooManyErrors = message({
  code: 'too-many-errors',
  severity: 'rejection',
  text: 'Reading stopped here, after {most} errors.',
  remedy: 'Mend the errors above, which probably share a cause, and send the file again.',
});

export const changedSinceEdit = message({
  code: 'changed-since-edit',
  severity: 'warning',
  text: 'Nothing was posted. Another report, or a change of rate, has altered what this one would post since you saw it.',
  remedy: 'Review the messages and totals, which are now current, and commit again.',
});

export const nothingToPost = message({
  code: 'nothing-to-post',
  severity: 'rejection',
  text: 'Every line was held, so nothing was posted.',
  remedy: 'Mend the rejected lines and send the file again, under the same version number.',
});

export const processingFailed = message({
  code: 'processing-failed',
  severity: 'rejection',
  text: 'The report could not be processed, through no fault of yours. Nothing was posted.',
  remedy: "Submit it again. If this returns, give the agency the report's id.",
});

export const formatUnknown = message({
  code: 'file-format-unknown',
  severity: 'rejection',
  text: "The file is not in the agency's own format, and none of your data maps fits it.",
  remedy: 'If it is your payroll export, send it to /v1/data-map-proposals and save the map that is proposed.',
});

export const severalFit = message({
  code: 'file-fits-several',
  severity: 'rejection',
  text: 'The file could be read by {choices}.',
  remedy: 'Name the map with ?dataMapId=, name the sheet in the map, or send one sheet at a time.',
});

export const reportHasNoPay = message({
  code: 'report-has-no-pay',
  severity: 'warning',
  field: 'compensation',
  text: 'The report has no pay and no contributions.',
  remedy: 'If the file has pay, delete the report, and map the column that holds it.',
});

export const reportHasNoHours = message({
  code: 'report-has-no-hours',
  severity: 'warning',
  field: 'hours',
  text: 'The report has pay and no hours, so nobody earns service credit from it.',
  remedy: 'Unless it is only lump sums, delete the report, and send a file whose hours are mapped.',
});

export const fewEmployees = message({
  code: 'few-employees',
  severity: 'warning',
  text: 'Only {employees} of the {people} people in this report work for you. It may be another employer’s.',
  remedy: 'Check the file and the reporting group before you commit.',
});

export const mayRepeatReport = message({
  code: 'may-repeat-report',
  severity: 'warning',
  text: 'This is version {version}, and {same} of its {lines} lines are the same as in version {earlier}, which had lines held.',
  remedy: 'If it is a second payroll, commit it. If it is that file mended, delete it and send only the rejected rows.',
});

export const summaryDiffers = message({
  code: 'summary-differs',
  severity: 'rejection',
  field: 'plans',
  text: 'The detail, less the summary, leaves: {difference}.',
  remedy: 'Correct one of them. If the detail is not complete, send the summary ahead of it.',
});

export const summaryEmployerTotalWrong = message({
  code: 'summary-employer-total-wrong',
  severity: 'rejection',
  field: 'plans',
  text: 'The employer total for {plan} is {sent}, and its salary times its rate is {due}.',
  remedy: 'Correct the total, or the salary.',
});

export const summaryAlreadySent = message({
  code: 'summary-already-sent',
  severity: 'rejection',
  field: 'period',
  text: 'A summary for {period} has already been submitted.',
  remedy: 'Send the detail. Once it is edited, a further summary can make up any difference.',
});
