import type { RefusalEntries } from './entry.ts';

export const MESSAGE_REFUSALS = {} satisfies RefusalEntries;
