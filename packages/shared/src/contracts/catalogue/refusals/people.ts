import type { RefusalEntries } from './entry.ts';

export const PEOPLE_REFUSALS = {} satisfies RefusalEntries;
