import type { RefusalEntries } from './entry.ts';

export const IMPORT_REFUSALS = {} satisfies RefusalEntries;
