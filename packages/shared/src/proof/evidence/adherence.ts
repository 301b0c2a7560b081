import { Compile } from 'typebox/compile';
import { CallEvidence, type EvidenceRecord, PlanEvidence } from '../../contracts/evidence.ts';
import { WEAKER_PROOF_FLAGS } from '../../contracts/verified.ts';

const planEvidence = Compile(PlanEvidence);
const callEvidence = Compile(CallEvidence);

export interface Adherence {
  planned: number;
  visited: number;
  /** Of those, the ones proved by code and fence. */
  verified: number;
}

interface Call {
  visitId: string;
  retailerId: string;
  hasWeakerProof: boolean;
  /** Its store had no confirmed pin, so a later record says whether it was inside. */
  awaitsFence: boolean;
}

/** Recomputes adherence from the log alone. Plans, visits and reviews may come in any order. */
export class AdherenceTally {
  readonly #period: { from?: string; to?: string };
  /** Both by person and day. */
  readonly #plans = new Map<string, string[]>();
  readonly #visits = new Map<string, Call[]>();
  readonly #rejectedIds = new Set<unknown>();
  readonly #laterInsideIds = new Set<unknown>();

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
    } else if (record.kind === 'fence') {
      const { visitId, isInside } = record.facts;

      if (isInside) this.#laterInsideIds.add(visitId);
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
      const { visitId, localDate, retailer, proof, flags, noFence = false } = record.facts;
      const key = record.personal.repId + localDate;
      const hasWeakerProof =
        proof.type === 'photo' || WEAKER_PROOF_FLAGS.some((flag) => flags.includes(flag));

      this.#visits.set(key, [
        ...(this.#visits.get(key) ?? []),
        { visitId, retailerId: retailer.id, hasWeakerProof, awaitsFence: noFence },
      ]);
    }
  }

  get figures(): Adherence {
    const total = { planned: 0, visited: 0, verified: 0 };

    for (const [key, retailerIds] of this.#plans) {
      const made = (this.#visits.get(key) ?? []).filter(
        ({ visitId }) => !this.#rejectedIds.has(visitId),
      );

      const proved = made.filter(
        ({ visitId, hasWeakerProof, awaitsFence }) =>
          !hasWeakerProof && (!awaitsFence || this.#laterInsideIds.has(visitId)),
      );
      const countAmong = (calls: Call[]): number =>
        retailerIds.filter((id) => calls.some(({ retailerId }) => retailerId === id)).length;

      total.planned += retailerIds.length;
      total.visited += countAmong(made);
      total.verified += countAmong(proved);
    }

    return total;
  }
}
