import { type DestinationStream, type Logger as Pino, pino } from 'pino';
import { maskLongNumbers } from '../values/ssn';

type Details = Record<string, unknown> & { error?: unknown };

/** One JSON object a line. Abstract so that it can be injected by type. */
export abstract class Logger {
  abstract info(details: Details, text: string): void;
  abstract warn(details: Details, text: string): void;
  abstract error(details: Details, text: string): void;
}

/** Database errors carry the query's parameters and the failing row. Only what locates the fault is kept. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: maskLongNumbers(String(error)) };
  return {
    type: error.name,
    code: 'code' in error ? error.code : undefined,
    message: maskLongNumbers(error.message),
    stack: maskLongNumbers(error.stack ?? ''),
  };
}

export const createLogger = (level: string, destination: DestinationStream): Pino =>
  pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { error: describeError },
    },
    destination,
  );
