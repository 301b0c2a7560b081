import type { RefusalEntries } from './entry.ts';

export const CODE_REFUSALS = {} satisfies RefusalEntries;
