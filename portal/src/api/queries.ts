import { keepPreviousData, QueryClient, useMutation, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useRef } from 'react';
import { call, connection, Refusal } from './client';
import type { Answer, Given, OperationId, Schemas } from './types';

export const queries = new QueryClient({
  defaultOptions: {
    queries: {
      retry: (count, error) => count < 2 && error instanceof Refusal && /^un(reachable|available)$/.test(error.code),
      networkMode: 'always',
    },
    mutations: { networkMode: 'always' },
  },
});

interface Options<Value> {
  enabled?: boolean;
  /** Reads it again every second for as long as this holds. */
  pollWhile?: (value: Value) => boolean;
  /** Shows the last answer until the next has come. */
  steady?: boolean;
}

export function useApi<Id extends OperationId>(
  id: Id,
  given: Given<Id> = {},
  { enabled, pollWhile, steady }: Options<Answer<Id>> = {},
): UseQueryResult<Answer<Id>> {
  return useQuery({
    queryKey: [id, given, connection.employerId],
    queryFn: () => call(id, given),
    enabled,
    placeholderData: steady ? keepPreviousData : undefined,
    refetchInterval: ({ state: { data } }) => (data && pollWhile?.(data) ? 1000 : false),
  });
}

/** Reads again whatever is on the screen. */
export const refresh = (): Promise<void> => queries.invalidateQueries({ predicate: ({ meta }) => !meta?.fixed });

export interface Action<Input> {
  run: (input: Input) => void;
  busy: boolean;
  error: Error | null;
}

/** A change, after which the screen is brought up to date whether or not it was refused. */
export function useAction<Input = void>(work: (input: Input) => Promise<unknown>, done?: () => void): Action<Input> {
  const { mutateAsync, isPending, error } = useMutation({ mutationFn: work, onSuccess: done, onSettled: refresh });
  // The second click of a double click comes before any render.
  const running = useRef(false);
  const run = (input: Input): void => {
    if (running.current) return;
    running.current = true;
    const ended = (): boolean => (running.current = false);
    mutateAsync(input).then(ended, ended);
  };
  return { run, busy: isPending, error };
}

/** The agency's help on one topic: the meaning of each code, page or message. */
export function useHelp(topic: string | undefined): Schemas['Help'][] {
  const { data } = useQuery({
    queryKey: ['help', topic],
    queryFn: () => call('listHelp', { query: { topic, limit: 1000 } }),
    enabled: topic !== undefined,
    staleTime: Infinity,
    meta: { fixed: true },
  });
  return data?.data ?? [];
}
