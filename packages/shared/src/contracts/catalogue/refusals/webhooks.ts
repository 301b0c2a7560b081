import type { RefusalEntries } from './entry.ts';

export const WEBHOOK_REFUSALS = {} satisfies RefusalEntries;
