import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useId, useState } from 'react';
import { call, formWith } from '../api/client';
import type { Given, Schemas } from '../api/types';

export type Proposal = Schemas['DataMapProposal'];
export type Question = Schemas['MapQuestion'];

interface Asked {
  definition?: Proposal['definition'];
  dataMapId?: string;
  choices: { question: string; choice: string }[];
}

export interface Answers {
  give: (question: string, choice: string) => void;
  /** The choice that has been made and that the server has yet to confirm. */
  pending: (question: string) => string | undefined;
}

/** The map proposed for a file, with the answers given so far. */
export function useProposal(
  file: File,
  query: NonNullable<Given<'proposeDataMap'>['query']>,
  peopleLeftOut: string[],
): { proposal: UseQueryResult<Proposal>; answers: Answers; startOver: () => void } {
  const [asked, setAsked] = useState<Asked>({ choices: [] });
  const { definition, dataMapId, choices } = asked;
  const proposal = useQuery({
    queryKey: ['proposal', useId(), query, asked, peopleLeftOut],
    queryFn: () =>
      call('proposeDataMap', {
        query: { ...query, dataMapId: dataMapId ?? query.dataMapId },
        body: formWith(file, {
          ...(definition && { definition: JSON.stringify(definition) }),
          answers: JSON.stringify({ choices, peopleLeftOut }),
        }),
      }),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
    meta: { fixed: true },
  });
  const current = proposal.isPlaceholderData ? undefined : proposal.data;
  const give = (question: string, choice: string): void =>
    // An answer that is given before the last has come back joins it.
    setAsked(
      current
        ? { definition: current.definition, dataMapId: current.dataMapId ?? undefined, choices: [{ question, choice }] }
        : { ...asked, choices: [...choices, { question, choice }] },
    );
  const pending = (id: string): string | undefined =>
    current ? undefined : choices.findLast(({ question }) => question === id)?.choice;
  return { proposal, answers: { give, pending }, startOver: () => setAsked({ choices: [] }) };
}
