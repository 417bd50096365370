import * as exportedJobs from './exported-jobs';
import * as exportedPay from './exported-pay';
import * as rowDoubts from './row-doubts';

/** The files whose messages every rulebook can give, since every employer may send its own export. */
export const EXPORT_RULES = [exportedJobs, exportedPay, rowDoubts];
