import type { Limit } from './parameters';
import type { Code } from './code';

export const IRS_LIMIT_CODES: readonly Code[] = [
  {
    code: 'compensation-limit',
    meaning: 'The most pay in a year that counts toward a pension, in dollars (IRC 401(a)(17))',
  },
  { code: 'deferral-limit', meaning: 'The most that may be deferred in a year, in dollars (IRC 457(b))' },
  { code: 'catch-up-age-50', meaning: 'The further deferral allowed from the year of turning 50, in dollars' },
  { code: 'catch-up-age-60-to-63', meaning: 'The catch-up that a plan may allow instead at ages 60 to 63, in dollars' },
];

/** Dollars, in the order of the codes above. */
const BY_YEAR: [year: number, dollars: number[], source: string][] = [
  [2008, [230_000, 15_500, 5_000], 'https://www.rbpsinc.com/2010-irs-and-social-security-annual-limitations/'],
  [2009, [245_000, 16_500, 5_500], 'https://www.rbpsinc.com/2010-irs-and-social-security-annual-limitations/'],
  [2010, [245_000, 16_500, 5_500], 'https://www.rbpsinc.com/2010-irs-and-social-security-annual-limitations/'],
  [
    2011,
    [245_000, 16_500, 5_500],
    'https://www.fosterswift.com/communications-IRS-Announces-Pension-Plan-Limitations-2011.html',
  ],
  [
    2012,
    [250_000, 17_000, 5_500],
    'https://www.bsk.com/new-york-labor-and-employment-law-report/irs-announces-2012-pension-and-related-limitations',
  ],
  [2013, [255_000, 17_500, 5_500], 'http://stollerco.com/annual_plan_limits.php'],
  [2014, [260_000, 17_500, 5_500], 'http://stollerco.com/annual_plan_limits.php'],
  [2015, [265_000, 18_000, 6_000], 'http://stollerco.com/annual_plan_limits.php'],
  [2016, [265_000, 18_000, 6_000], 'http://stollerco.com/annual_plan_limits.php'],
  [2017, [270_000, 18_000, 6_000], 'http://stollerco.com/annual_plan_limits.php'],
  [2018, [275_000, 18_500, 6_000], 'https://www.futuready401k.com/know-your-401k/annual-limits-and-resources/'],
  [2019, [280_000, 19_000, 6_000], 'https://www.futuready401k.com/know-your-401k/annual-limits-and-resources/'],
  [2020, [285_000, 19_500, 6_500], 'https://www.futuready401k.com/know-your-401k/annual-limits-and-resources/'],
  [2021, [290_000, 19_500, 6_500], 'https://www.futuready401k.com/know-your-401k/annual-limits-and-resources/'],
  [2022, [305_000, 20_500, 6_500], 'https://egps.com/irs-cola-limits/'],
  [2023, [330_000, 22_500, 7_500], 'https://hr.uncc.edu/node/1143'],
  [
    2024,
    [345_000, 23_000, 7_500],
    'https://www.irs.gov/ht/retirement-plans/cola-increases-for-dollar-limitations-on-benefits-and-contributions',
  ],
  [
    2025,
    [350_000, 23_500, 7_500, 11_250],
    'https://www.irs.gov/ht/retirement-plans/cola-increases-for-dollar-limitations-on-benefits-and-contributions',
  ],
  [
    2026,
    [360_000, 24_500, 8_000, 11_250],
    'https://www.irs.gov/ht/retirement-plans/cola-increases-for-dollar-limitations-on-benefits-and-contributions',
  ],
];

export const IRS_LIMITS: readonly Limit[] = BY_YEAR.flatMap(([year, dollars, source]) =>
  IRS_LIMIT_CODES.flatMap(({ code }, index) => {
    const figure = dollars[index];
    return figure
      ? [{ code, effectiveFrom: `${year}-01-01`, knownThrough: `${year}-12-31`, value: figure * 100, source }]
      : [];
  }),
);
