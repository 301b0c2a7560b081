import { Compile } from 'typebox/compile';
import { CallEvidence, type EvidenceRecord, PlanEvidence } from '../../contracts/evidence.ts';

const planEvidence = Compile(PlanEvidence);
const callEvidence = Compile(CallEvidence);

export interface Adherence {
  planned: number;
  visited: number;
}

/** Recomputes adherence from the log alone. Plans, visits and reviews may come in any order. */
export class AdherenceTally {
  readonly #period: { from?: string; to?: string };
  /** Both by person and day. */
  readonly #plans = new Map<string, string[]>();
  readonly #visits = new Map<string, { visitId: string; retailerId: string }[]>();
  readonly #rejectedIds = new Set<unknown>();

  constructor(period: { from?: string; to?: string } = {}) {
    this.#period = period;
  }

  #covers(date: string): boolean {
    const { from = date, to = date } = this.#period;

    return from <= date && date <= to;
  }

  /** An erased person's plans and visits both drop out. */
  take(record: EvidenceRecord): void {
    if (record.kind === 'review') {
      const { visitId, decision } = record.facts;

      if (decision === 'rejected') this.#rejectedIds.add(visitId);
      else this.#rejectedIds.delete(visitId);
    } else if (
      record.kind === 'plan' &&
      planEvidence.Check(record) &&
      this.#covers(record.facts.date)
    ) {
      this.#plans.set(record.personal.repId + record.facts.date, record.facts.retailerIds);
    } else if (
      record.kind === 'visit' &&
      callEvidence.Check(record) &&
      this.#covers(record.facts.localDate)
    ) {
      const { visitId, localDate, retailer } = record.facts;
      const key = record.personal.repId + localDate;

      this.#visits.set(key, [
        ...(this.#visits.get(key) ?? []),
        { visitId, retailerId: retailer.id },
      ]);
    }
  }

  get figures(): Adherence {
    const total = { planned: 0, visited: 0 };

    for (const [key, retailerIds] of this.#plans) {
      const made = (this.#visits.get(key) ?? []).filter(
        ({ visitId }) => !this.#rejectedIds.has(visitId),
      );

      total.planned += retailerIds.length;
      total.visited += retailerIds.filter((id) =>
        made.some(({ retailerId }) => retailerId === id),
      ).length;
    }

    return total;
  }
}
