import { APPLICATION_MESSAGES } from '../../src/app/catalogue';
import { lastDayOf, monthsThrough } from '../../src/common/values/dates';
import { rate } from '../../src/common/values/decimal';
import {
  type Account,
  type EditContext,
  emptyAccount,
  type Figures,
  type Line,
  Parameters,
  USUAL_SETTINGS,
} from '../../src/rulebooks/model';
import { northCarolina, type OrbitRecord, writeOrbit } from '../../src/rulebooks/north-carolina';
import { editInMemory, monthsIn } from './in-memory';

/** The rates of the agency's worked examples, and invented ones for the other plans. */
export const EXAMPLE_RATES = [
  ['TSERS', 'STG', '0.06', '0.0714'],
  ['TSERS', 'STL', '0.06', '0.1'],
  ['TSERS', 'ORPG', '0', '0.00432'],
  ['LGERS', 'LOCG', '0.06', '0.05'],
  ['CJRS', 'JUD1', '0.06', '0.2'],
].map(([system, plan, memberRate, employerRate]) => ({
  ...{ system: system!, plan: plan!, rateClass: 'standard', memberRate: memberRate!, employerRate: employerRate! },
  ...{ effectiveFrom: '2007-01-01', knownThrough: '2010-06-30', source: 'For tests' },
}));

/** A month's regular pay of 1,000.00, with 6% of whatever the salary is. */
export const record = (month: string, given: Partial<OrbitRecord> = {}): OrbitRecord => ({
  ...{ plan: 'STG', ssn: '900300001', firstName: 'Ada', lastName: 'Fern', gender: 'F', birthDate: '1970-02-03' },
  ...{
    line1: '1 Example St',
    city: 'Raleigh',
    state: 'NC',
    zip: '27601',
    jobClassification: '100',
    employmentDate: '2007-01-01',
  },
  ...{ payType: 'REG', periodBegin: `${month}-01`, periodEnd: lastDayOf(month), contractMonths: 12 },
  ...{ salary: 1000_00, contribution: Math.round((given.salary ?? 1000_00) * 0.06) },
  ...given,
});

export const orbit = (reportingGroup: string, period: string, records: OrbitRecord[]) =>
  writeOrbit({ reportingGroup, period, type: 'regular' }, records);

export function readOrbit(file: string) {
  const rows = file.split(/\r?\n/);
  const reader = northCarolina.openFile({ head: rows } as never, new Map())!;
  const results = [...rows.map((text, index) => reader.read(text, index + 1)), reader.finish()];
  return {
    records: results.flatMap((each) => (Array.isArray(each) ? [] : [each as any])),
    faults: results.flatMap((each) => (Array.isArray(each) ? each : [])),
  };
}

export const figures = (more: Partial<Figures> = {}) =>
  new Parameters({
    ...northCarolina.shipped,
    ...more,
    rates: [
      ...EXAMPLE_RATES.map((each) => ({
        ...each,
        memberRate: rate(each.memberRate),
        employerRate: rate(each.employerRate),
        stateRate: null,
      })),
      ...(more.rates ?? []),
    ],
  });

/** One person's account, kept in memory. Their records go through the file format. */
export class TarHeel {
  account: Account = emptyAccount();
  private ids = 0;

  constructor(
    public where: { system?: string; employerType?: string; employerId?: string; parameters?: Parameters } = {},
  ) {}

  send(instructions: object[], period: string, source: EditContext['source'] = 'employer') {
    const { system = 'TSERS', employerType = 'school', employerId = 'own', parameters = figures() } = this.where;
    const group = { id: employerId, number: '39901', employerId, system, employerType, ...USUAL_SETTINGS };
    const lines = instructions.map((each, index) => ({ ...each, number: index + 1, origin: 'regular' }) as Line);
    const context = { source, today: lastDayOf(period), period, group, parameters, newId: () => `id-${++this.ids}` };
    const outcome = editInMemory(northCarolina, this.account, lines, context);
    expect([...APPLICATION_MESSAGES, ...northCarolina.messages].map(({ code }) => code)).toEqual(
      expect.arrayContaining(outcome.codes),
    );
    this.account = outcome.account;
    return outcome;
  }

  report(period: string, ...given: Partial<OrbitRecord>[]) {
    const { records, faults } = readOrbit(
      orbit(
        '39901',
        period,
        (given.length > 0 ? given : [{}]).map((each) => record(period, each)),
      ),
    );
    expect(faults).toEqual([]);
    return this.send(
      records.flatMap(({ instruction }) => instruction ?? []),
      period,
    );
  }

  /** Reports each month, which must post cleanly. */
  worked(from: string, through: string, given: Partial<OrbitRecord> = {}) {
    for (const month of monthsThrough(from, through))
      expect([month, this.report(month, given).codes]).toEqual([month, []]);
    return this;
  }

  retire(retirementDate: string) {
    expect(
      this.send(
        [{ kind: 'membership', system: 'TSERS', facts: { retirementDate } }],
        retirementDate.slice(0, 7),
        'staff',
      ).held,
    ).toEqual([]);
    return this;
  }

  get years() {
    return monthsIn(this.account) / 12;
  }
}
