import { createContext, useContext } from 'react';
import type { OperationId, Schemas } from '../api/types';
import type { Choice } from '../ui/field';
import type { FieldGiven } from '../ui/field-specs';

/** Who is signed in, for whom they are working, and under which law. */
export interface Workplace {
  user: Schemas['User'];
  rulebook: Schemas['Rulebook'];
  staff: boolean;
  /** Null for staff at their queues. */
  employer: Schemas['Employer'] | null;
  can: (operation: OperationId) => boolean;
  has: (process: Schemas['Process']) => boolean;
  actFor: (employerId: string | null, screen?: string) => void;
}

export const WorkplaceContext = createContext<Workplace | null>(null);

export function useWorkplace(): Workplace {
  const workplace = useContext(WorkplaceContext);
  if (!workplace) throw new Error('This screen needs someone signed in');
  return workplace;
}

/** A choice among the employer's reporting groups, and the value for one that has no choice to make. */
export function useGroups(): { field: FieldGiven; only: string | undefined; choices: Choice[] } {
  const groups = useWorkplace().employer?.reportingGroups ?? [];
  const choices = groups.map(({ number, system }) => ({ code: number, meaning: `${number} (${system})` }));
  return {
    choices,
    field: groups.length !== 1 && { name: 'reportingGroup', choices, required: true },
    only: groups.length === 1 ? groups[0]?.number : undefined,
  };
}
