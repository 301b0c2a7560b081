import type { RefusalEntries } from './entry.ts';

export const REPORT_REFUSALS = {} satisfies RefusalEntries;
