import type { RefusalEntries } from './entry.ts';

export const RETAILER_REFUSALS = {} satisfies RefusalEntries;
