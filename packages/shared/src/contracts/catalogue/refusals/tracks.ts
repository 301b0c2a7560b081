import type { RefusalEntries } from './entry.ts';

export const TRACK_REFUSALS = {} satisfies RefusalEntries;
