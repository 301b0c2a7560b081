import type { VNode } from 'preact';
import { formatDateTime } from '../../ui/format.ts';

/** In the device's time zone, unless one is given. */
export function Time({ at, timeZone }: { at: string; timeZone?: string }): VNode {
  return (
    <time dir="auto" dateTime={at}>
      {formatDateTime(at, timeZone)}
    </time>
  );
}
