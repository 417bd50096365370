import { type CanActivate, Injectable, UseGuards } from '@nestjs/common';
import { inWords } from '../../common/messages/message';
import { conflict } from '../../common/messages/problem';
import { Rulebook } from '../../rulebooks/model';

/** What the API calls each process, and the part of a rulebook that holds it. */
const PARTS = {
  eligibility: 'eligibility',
  'plan-choice': 'planChoice',
  watches: 'watches',
  summaries: 'summaries',
  reconciliation: 'reconciliation',
  'member-services': 'memberServices',
  deferrals: 'deferralSystem',
} as const;

type Process = (typeof PARTS)[keyof typeof PARTS];

export const PROCESSES = Object.keys(PARTS) as (keyof typeof PARTS)[];

export const processesOf = (rulebook: Rulebook): string[] => PROCESSES.filter((name) => rulebook[PARTS[name]] !== null);

/** The rules of a process, or the problem `not-in-rulebook` where the state does not have it. */
export function offered<Name extends Process>(rulebook: Rulebook, process: Name): NonNullable<Rulebook[Name]> {
  const rules = rulebook[process];
  if (rules === null)
    throw conflict(
      'not-in-rulebook',
      `The ${rulebook.id} rulebook has no ${inWords(process)}. GET /v1/rulebook lists what it has.`,
    );
  return rules;
}

/** For a controller whose every route belongs to one process. */
export function OnlyWith(process: Process): ClassDecorator {
  @Injectable()
  class Guard implements CanActivate {
    constructor(private readonly rulebook: Rulebook) {}

    canActivate(): boolean {
      return Boolean(offered(this.rulebook, process));
    }
  }
  return UseGuards(Guard);
}
