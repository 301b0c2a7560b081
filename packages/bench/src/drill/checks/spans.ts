import type { Ledger, Server, Span } from '../ledger.ts';
import { SERVICE_RETURN_MS } from '../limits.ts';

export function lengthMs({ fromMs, untilMs }: Span): number {
  return untilMs - fromMs;
}

/** Whether `span` met the trouble, or the time allowed after it. */
export function meets(span: Span, trouble: Span, afterMs: number): boolean {
  return span.untilMs >= trouble.fromMs && span.fromMs <= trouble.untilMs + afterMs;
}

/** Whether `span` met a fault of this server, or the time allowed for the return of service. */
export function meetsFaultOf(server: Server, span: Span, { disturbances }: Ledger): boolean {
  return disturbances.some(
    (each) => each.part === server && meets(span, each, SERVICE_RETURN_MS[server]),
  );
}
