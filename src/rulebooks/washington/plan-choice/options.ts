import type { Code } from '../../model';

export const PLAN_CHOICES: readonly (Code & { plan: string })[] = [
  { code: '2C', plan: '2', meaning: 'Chose Plan 2' },
  { code: '3C', plan: '3', meaning: 'Chose Plan 3' },
  { code: '2D', plan: '2', meaning: 'Made no choice, and defaulted to Plan 2' },
  { code: '3D', plan: '3', meaning: 'Made no choice, and defaulted to Plan 3' },
  { code: '3X', plan: '3', meaning: 'Transferred from Plan 2 to Plan 3 in January' },
];

export const RATE_OPTIONS: readonly Code[] = [
  { code: 'A', meaning: '5% of pay' },
  { code: 'B', meaning: '5% of pay, 6% from age 35 and 7.5% from 45' },
  { code: 'C', meaning: '6% of pay, 7.5% from age 35 and 8.5% from 45' },
  { code: 'D', meaning: '7% of pay' },
  { code: 'E', meaning: '10% of pay' },
  { code: 'F', meaning: '15% of pay' },
];

export const INVESTMENT_PROGRAMS: readonly Code[] = [
  { code: 'WSIB', meaning: 'Invested by the Washington State Investment Board' },
  { code: 'SELF', meaning: 'Invested as the member directs' },
];
