export * from './account';
export * from './amounts';
export * from './changes';
export * from './code';
export * from './credit';
export * from './eligibility';
export * from './exports/compare-names';
export { editExported } from './exports/edit-exported';
export { sharedByPay } from './exports/exported-pay';
export {
  rowHidden,
  rowInDays,
  rowMarkedCredit,
  rowMayBeTotal,
  rowRepeated,
  rowSaysLeft,
  rowTotalDiffers,
  rowVoid,
} from './exports/row-doubts';
export * from './facts';
export * from './file';
export * from './group';
export { QUESTION_TYPES, expectedOf } from './interview';
export type { Answered, Answers, Question, Questions } from './interview';
export type { RecordLayout } from './layout';
export * from './line';
export * from './notice';
export * from './paid';
export * from './parameters';
export * from './particulars';
export * from './payments';
export * from './payroll-calendar';
export * from './plan-choice';
export * from './processes';
export * from './profile';
export * from './report';
export * from './rulebook';
export * from './standing';
export * from './watch';
export * from './worksheet';
