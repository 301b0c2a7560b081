import { type DestinationStream, type Logger, pino } from 'pino';
import { maskPhone, maskPhones } from './phone.ts';
import { currentRequestIds } from './request-ids.ts';

export type Log = Logger;

export const LOG_LEVELS = ['fatal', 'error', 'warn', 'info', 'debug', 'trace', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** A set of work can stand for hundreds of requests. A line names only the first of them. */
const MAX_LOGGED_REQUEST_IDS = 20;

export interface ErrorSummary {
  type: string;
  message: string;
  code?: string;
  stack?: string;
}

/**
 * Picks fields instead of redacting them: SDK errors carry credentials in their request, and
 * Drizzle's message lists the query's parameters, so only its cause is fit to show.
 */
export function summariseError(thrown: unknown): ErrorSummary {
  if (!(thrown instanceof Error)) return { type: typeof thrown, message: 'Not an Error' };

  const error = 'params' in thrown && thrown.cause instanceof Error ? thrown.cause : thrown;
  const code = 'code' in error && typeof error.code === 'string' ? error.code : undefined;
  const frames = thrown.stack?.split('\n').filter((line) => line.startsWith('    at '));

  return {
    type: error.name,
    message: (error.message || (code ?? '')).replace(/(?<![\w-])\d{8,15}(?![\w-])/g, maskPhone),
    code,
    stack: frames?.join('\n'),
  };
}

export function createLog(level: LogLevel, destination: DestinationStream): Log {
  return pino(
    {
      level,
      serializers: { err: summariseError },
      hooks: {
        streamWrite: maskPhones,

        // Left alone, pino would copy the error's raw message into `msg`.
        logMethod(args, write) {
          const [first, message] = args;
          if (first instanceof Error) write.call(this, { err: first }, message ?? 'failed');
          else write.apply(this, args);
        },
      },

      mixin() {
        const requestIds = currentRequestIds();

        return requestIds.length ? { requestIds: requestIds.slice(0, MAX_LOGGED_REQUEST_IDS) } : {};
      },
    },
    destination,
  );
}
