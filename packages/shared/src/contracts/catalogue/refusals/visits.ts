import type { RefusalEntries } from './entry.ts';

export const VISIT_REFUSALS = {} satisfies RefusalEntries;
