import type { RollOutLink, RollOutSummary } from '@fieldproof/shared/contracts/roll-outs';

/** What differs between inviting people and enrolling stores. */
export interface Campaign {
  path: string;
  /** Narrows whom it is for. */
  filters?: object;
  /** How many get no link, as a sentence. */
  leftOut: (count: number) => string;
  progressLabel: string;
  /** Whom it is for, and what their link does. */
  about: string;
  /** What has become of someone who used their link. */
  done: string;
  cardAdvice: string;
  downloadAdvice: string;
  fileName: string;
}

export interface RollOutAnswer {
  data: RollOutLink[];
  summary: RollOutSummary;
}
