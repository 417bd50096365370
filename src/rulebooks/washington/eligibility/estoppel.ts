import { addDays, ageOn, type CalendarDate } from '../../../common/values/dates';
import type { CityService, Reason } from '../../model';
import { isPortable } from '../standing/retirement-eligibility';
import type { PastMembership } from './history';

const YEARS_THAT_ESTOP = 15;
const STATUTE = 'RCW 41.04.270';

export interface Estoppel extends Reason {
  /** Otherwise the statutes point both ways, and the agency must decide. */
  certain: boolean;
}

interface Pension {
  name: string;
  years: number;
  retired: boolean;
  disability: boolean;
  portable: boolean;
}

function pensionsOutside(
  system: string,
  history: PastMembership[],
  cities: CityService[],
  on: CalendarDate,
): Pension[] {
  const state = history.filter(
    (each) => each.system !== system && (each.status === 'retired' || each.mayRetire !== 'no'),
  );
  return [
    ...state.map((each) => {
      const retired = each.status === 'retired';
      return {
        name: each.system,
        years: each.years,
        retired,
        disability: retired && each.facts.retiredForDisability === true,
        portable: isPortable(each),
      };
    }),
    ...cities.flatMap(({ city, beginDate, endDate, retirementDate }) =>
      retirementDate && retirementDate <= on
        ? [
            {
              name: `${city}'s system`,
              years: ageOn(beginDate, endDate ? addDays(endDate, 1) : retirementDate),
              retired: true,
              disability: false,
              portable: true,
            },
          ]
        : [],
    ),
  ];
}

/** What keeps a person who has, or could have, a pension from one system out of another. */
export function estoppelFrom(
  system: string,
  history: PastMembership[],
  cities: CityService[],
  on: CalendarDate,
): Estoppel | undefined {
  const pensions = pensionsOutside(system, history, cities, on);
  const citation = system === 'PERS' ? `${STATUTE}; RCW 41.40.023(4)` : STATUTE;
  const certainly = (rule: string, what: string): Estoppel => ({
    rule,
    text: `${what} cannot become a member of ${system}.`,
    citation,
    certain: true,
  });

  const disabled = pensions.find(({ disability }) => disability);
  if (disabled) return certainly('estopped-by-pension', `Someone with their pension from ${disabled.name}`);
  // A dual member who has not retired is exempt.
  const long = pensions.find(({ years, retired, portable }) => years >= YEARS_THAT_ESTOP && (retired || !portable));
  if (long) {
    const standing = long.retired ? 'retired' : 'could retire';
    return certainly(
      long.retired ? 'estopped-by-pension' : 'estopped-by-eligibility',
      `Someone who ${standing} from ${long.name} with ${YEARS_THAT_ESTOP} years or more`,
    );
  }

  const [other] = pensions;
  if (system !== 'PERS' || !other) return undefined;
  const text = `PERS excludes someone who has retired or could retire from ${other.name}, yet the general law exempts dual members and those with under ${YEARS_THAT_ESTOP} years.`;
  return { rule: 'estoppel-uncertain', text, citation, certain: false };
}
