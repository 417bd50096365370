import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Clock } from '../../common/clock';
import type { Page } from '../../common/http/listing';
import { BANKING_DAYS } from '../../common/values/banking-days';
import {
  addDays,
  addMonths,
  type CalendarDate,
  earlier,
  firstDayOf,
  lastDayOf,
  later,
  type Month,
  monthOf,
} from '../../common/values/dates';
import { rate } from '../../common/values/decimal';
import { ContributionRateDto } from '../../modules/parameters';
import type { PlanRates } from '../../rulebooks/model';
import { ApiClient } from '../api-client';

/** A prenote and then a payment take this many banking days, with one to spare. */
const DAYS_NEEDED = 8;

const INVENTED = { memberRate: '0.06', employerRate: '0.07', source: 'Invented for the sandbox; not an official rate' };

/** A run that was killed part-way repeats its steps, and these keys make that harmless. */
export const step = (name: string): Record<string, string> => ({ 'Idempotency-Key': `demo-${name}` });

/** Early enough to be over by that day, and to have paid before any due date in its month. */
export const beginningFor = (ending: CalendarDate): CalendarDate =>
  BANKING_DAYS.plus(earlier(ending, `${monthOf(ending)}-05`), -DAYS_NEEDED);

/** The demo's passage of time. */
export class Story {
  private hasInventedRates = false;

  constructor(
    readonly staff: ApiClient,
    private readonly clock: Clock,
    readonly ending: CalendarDate,
    private readonly folder: string,
  ) {}

  get today(): CalendarDate {
    return this.clock.today();
  }

  get thisMonth(): Month {
    return monthOf(this.ending);
  }

  get lastMonth(): Month {
    return addMonths(this.thisMonth, -1);
  }

  /** Returns the file's path. */
  write(name: string, content: string): string {
    writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }

  /** The month's published rates. Where there are none, the sandbox loads some that say they are invented. */
  async ratesFor(system: string, plan: string, month: Month): Promise<PlanRates> {
    const filter = `system=${system}&plan=${plan}&rateClass=standard&on=${firstDayOf(month)}`;
    const [known] = (await this.staff.call<Page<ContributionRateDto>>('GET', `/v1/contribution-rates?${filter}`)).data;
    if (known?.employerRate) return { member: rate(known.memberRate ?? '0'), employer: rate(known.employerRate) };
    const { id, ...dates } = known ?? {
      id: undefined,
      effectiveFrom: firstDayOf(month),
      knownThrough: lastDayOf(month),
    };
    await this.staff.call(id ? 'PUT' : 'POST', `/v1/contribution-rates/${id ?? ''}`, {
      body: { ...dates, system, plan, ...INVENTED },
    });
    if (!this.hasInventedRates)
      console.log('No published rate is shipped for these months, so the rates are invented.\n');
    this.hasInventedRates = true;
    return { member: rate(INVENTED.memberRate), employer: rate(INVENTED.employerRate) };
  }

  async moveTo(date: CalendarDate): Promise<void> {
    await this.staff.call('POST', '/v1/sandbox/clock', { body: { today: later(date, this.today) } });
  }

  /** Lets nights pass until the resource no longer has one of these statuses. */
  async waitWhile(path: string, ...statuses: string[]): Promise<string> {
    for (let nights = 0; ; nights++) {
      const { status } = await this.staff.call<{ status: string }>('GET', path);
      if (!statuses.includes(status) || nights > 3 * DAYS_NEEDED) return status;
      await this.moveTo(addDays(this.today, 1));
    }
  }
}
