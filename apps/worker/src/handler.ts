import { coalesce, type CoalesceOptions } from '@fieldproof/shared/base/db/coalesce';
import type { JobKind, PayloadOf } from '@fieldproof/shared/base/outbox/job';
import type { Services } from '@fieldproof/shared/workflows/services';

/** Ties a kind of job to its code, which must be safe to run twice. */
export interface Handler {
  kind: JobKind;
  /** Called once in a process. The payload has been checked against the kind. */
  start(deps: Services): (payload: unknown) => Promise<unknown>;
}

export function handle<Kind extends JobKind>(
  kind: Kind,
  run: (deps: Services, payload: PayloadOf<Kind>) => Promise<unknown>,
): Handler {
  return { kind, start: (deps) => (payload) => run(deps, payload as PayloadOf<Kind>) };
}

/** For code that keeps state from one job to the next. */
export function handleWith<Kind extends JobKind>(
  kind: Kind,
  start: (deps: Services) => (payload: PayloadOf<Kind>) => Promise<unknown>,
): Handler {
  return { kind, start: start as Handler['start'] };
}

/** Jobs of this kind that are active together share one run. */
export function handleInSets<Kind extends JobKind>(
  kind: Kind,
  run: (deps: Services, payloads: PayloadOf<Kind>[]) => Promise<unknown>,
  options?: CoalesceOptions,
): Handler {
  return {
    kind,
    start: (deps) =>
      coalesce(async (payloads: unknown[]) => {
        await run(deps, payloads as PayloadOf<Kind>[]);

        return [];
      }, options),
  };
}
