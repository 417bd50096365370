import { Injectable } from '@nestjs/common';
import { SYSTEM } from '../../common/access/caller';
import type { Transaction } from '../../common/database/sql';
import { fieldInvalid, unlessOneOf } from '../../common/messages/field-messages';
import { message, quote } from '../../common/messages/message';
import type { Month } from '../../common/values/dates';
import { codesOf, GROUP_NUMBER, Rulebook } from '../../rulebooks/model';
import { code, date, decimal, type Field, month, text, type Values } from '../../rulebooks/model/layout';
import { Employers, groupUnknown, ReportingGroups } from '../employers';
import { CONTRIBUTION_FUNDS, Receivables } from '../receivables';
import { choice, GROUP, needed, YES_OR_NO } from './columns';
import type { Loader, Verdict } from './loader';

export const differsFromRecord = message({
  code: 'differs-from-record',
  severity: 'rejection',
  text: 'This {what} is already on file, and differs from the row.',
  remedy: 'Correct the row, or take it out. An import does not change one that exists.',
});

const EMPLOYER_COLUMNS = {
  employerName: needed(text),
  employerType: needed(text),
  reportingGroup: GROUP,
  system: needed(code),
  commitRestricted: YES_OR_NO,
};
const BALANCE_COLUMNS = {
  reportingGroup: GROUP,
  period: needed(month),
  plan: needed(code),
  fund: needed(choice(CONTRIBUTION_FUNDS)),
  amount: needed(decimal(11, 2)),
  dueDate: needed(date),
};

/** These files are short, so their rows are simply taken one at a time. */
const rowByRow = <Columns extends Record<string, Field<unknown>>>(
  name: string,
  columns: Columns,
  key: (keyof Columns & string)[],
  load: (tx: Transaction, row: Values<Columns>, cutOver: Month) => Promise<Verdict>,
): Loader => ({
  name,
  columns,
  key,
  begin: (_tx, cutOver) =>
    Promise.resolve(async (tx, rows) => {
      const verdicts: Verdict[] = [];
      for (const { values } of rows) verdicts.push(await load(tx, values as Values<Columns>, cutOver));
      return verdicts;
    }),
});

@Injectable()
export class EmployerLoaders {
  readonly employersFile = rowByRow('employers.csv', EMPLOYER_COLUMNS, ['reportingGroup'], (tx, row, cutOver) =>
    this.loadGroup(tx, row, cutOver),
  );
  readonly balancesFile = rowByRow(
    'balances.csv',
    BALANCE_COLUMNS,
    ['reportingGroup', 'period', 'plan', 'fund'],
    (tx, row) => this.loadBalance(tx, row),
  );

  constructor(
    private readonly employers: Employers,
    private readonly groups: ReportingGroups,
    private readonly receivables: Receivables,
    private readonly rulebook: Rulebook,
  ) {}

  /** A row is one reporting group. Rows with the same name and type belong to one employer. */
  private async loadGroup(tx: Transaction, row: Values<typeof EMPLOYER_COLUMNS>, cutOver: Month): Promise<Verdict> {
    const { employerName: name, reportingGroup: number, system, commitRestricted = true } = row;
    const [type, group] = [row.employerType.toLowerCase(), { number, system, firstPeriod: cutOver }];
    const faults = [
      ...unlessOneOf('employerType', type, codesOf(this.rulebook.employerTypes)),
      ...(GROUP_NUMBER.pattern.test(number)
        ? []
        : [
            fieldInvalid({
              field: 'reportingGroup',
              label: 'reporting group',
              expected: GROUP_NUMBER.expected,
            }),
          ]),
      ...this.groups.faultsIn(group),
    ];
    if (faults.length > 0) return faults;

    const employerId = await this.employers.idOf(tx, name, type);
    const [existing] = await this.groups.numbered(tx, SYSTEM, [number]);
    if (existing)
      return existing.system === system && existing.employerId === employerId
        ? 'unchanged'
        : [differsFromRecord({ what: 'reporting group' })];
    if (employerId) await this.groups.add(tx, employerId, group);
    else {
      const { id } = await this.employers.create(tx, SYSTEM, { name, type, reportingGroups: [group] });
      if (!commitRestricted) await this.employers.restrict(tx, SYSTEM, id, { restricted: false });
    }
    return 'loaded';
  }

  private async loadBalance(
    tx: Transaction,
    { reportingGroup, period, plan, fund, amount, dueDate }: Values<typeof BALANCE_COLUMNS>,
  ): Promise<Verdict> {
    const [group] = await this.groups.numbered(tx, SYSTEM, [reportingGroup]);
    if (!group) return [groupUnknown({ group: quote(reportingGroup) })];
    const { system } = group;
    const faults = unlessOneOf(
      'plan',
      plan,
      this.rulebook.systems.find((each) => each.code === system)?.memberPlans ?? [],
    );
    if (faults.length > 0 || amount === 0) return faults.length > 0 ? faults : 'unchanged';

    const occasion = `${reportingGroup} ${period} ${plan} ${fund}`;
    const existing = await this.receivables.billedFor(tx, occasion);
    if (existing)
      return existing.amount === amount && existing.dueDate === dueDate
        ? 'unchanged'
        : [differsFromRecord({ what: 'opening balance' })];
    const bill = { kind: 'opening-balance', occasion, group, period, dueDate } as const;
    await this.receivables.bill(tx, bill, [{ system, plan, fund, amount }], SYSTEM.id);
    return 'loaded';
  }
}
