import type { State } from './everyday-work';

/** Missouri holds no lines: a report posts whole, once its discrepancies are resolved. */
export const MISSOURI: State = {
  group: '9902',
  employerType: 'other',
  system: 'MOSERS',
  plan: 'MSEP2011',
  extraPay: (compensation) => ({ plan: 'MSEP2011', status: 'PAYOUT', compensation }),
  async addOwnWork(sandbox) {
    // Omar's leave is over, so leaving him out of November is a discrepancy.
    const withoutOmar = sandbox.file('next-report.csv').replace(/.*Omar.*\r\n/, '');
    sandbox.name('editedReport', await sandbox.employer.send(withoutOmar));
  },
};
