import type { Entry } from '../sentences.ts';

export interface RefusalEntry extends Entry {
  /** The HTTP status that the API answers with. */
  status: number;
}

export type RefusalEntries = Record<string, RefusalEntry>;

/** The parameters of a sentence about one field of a request. */
export interface Field {
  field: string;
}
