import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Ledger, Span } from '../ledger.ts';
import { type Finding, inSeconds, unless } from './finding.ts';
import type { Observation } from './observe.ts';

export const RECOVERY_LIMIT_MS = 60 * SECOND_MS;

interface Wait {
  what: string;
  dueAt: string;
  /** Undefined while it has not run. */
  ranAtMs: number | undefined;
}

/** The time between two instants in which nothing was down. */
function uptimeMs(fromMs: number, untilMs: number, outages: Span[]): number {
  const overlapsMs = outages.map((outage) =>
    Math.max(0, Math.min(untilMs, outage.untilMs) - Math.max(fromMs, outage.fromMs)),
  );

  return overlapsMs.reduce((leftMs, ms) => leftMs - ms, untilMs - fromMs);
}

/** From each visit to its first push, and from each text's time to its first send. */
function waitsIn({ visits, pushes, messages, notifications }: Observation): Wait[] {
  const pushesByVisit = Map.groupBy(pushes, ({ visitId }) => visitId);
  const remindedAt = new Map(notifications.map(({ visitId, createdAt }) => [visitId, createdAt]));

  const afterVisits = visits.flatMap(({ id, receivedAt: dueAt }): Wait[] => {
    const push = {
      what: `The push of ${id}`,
      dueAt,
      ranAtMs: pushesByVisit.get(id)?.[0]?.sentAtMs,
    };
    const at = remindedAt.get(id);

    return at ? [push, { what: `The reminder of ${id}`, dueAt, ranAtMs: Date.parse(at) }] : [push];
  });

  const forTexts = messages.map(({ id, sendAt, history }): Wait => {
    const at = history.find(({ status }) => status === 'sending')?.at;

    return { what: `Text ${id}`, dueAt: sendAt, ranAtMs: at ? Date.parse(at) : undefined };
  });

  return [...afterVisits, ...forTexts];
}

/** A later fault does not start the minute afresh: only the time that it lasts is left out. */
export function ranInTime({ outages }: Ledger, seen: Observation): Finding {
  const waits = waitsIn(seen).map(({ what, dueAt, ranAtMs = seen.atMs }) => ({
    what,
    ms: uptimeMs(Date.parse(dueAt), ranAtMs, outages),
  }));

  return {
    claim: 'Lost jobs run again within 60 s of recovery',
    measured: `longest wait ${inSeconds(Math.max(0, ...waits.map(({ ms }) => ms)))}`,
    problems: waits.flatMap(({ what, ms }) =>
      unless(ms <= RECOVERY_LIMIT_MS, `${what} waited ${inSeconds(ms)}`),
    ),
  };
}
