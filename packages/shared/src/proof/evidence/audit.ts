import type { KeyObject } from 'node:crypto';
import type { Checkpoint, EvidenceRecord } from '../../contracts/evidence.ts';
import { canonicalJson, type ChainHead, EMPTY_HEAD } from './chain.ts';
import { recheckRecord } from './recheck.ts';
import { isSignedBy } from './signatures.ts';

export interface Fault {
  /** The first record that cannot be trusted. */
  seq: number;
  message: string;
  /** The record was not in its place. Only the rest of the file can tell if it moved or is gone. */
  isAbsent?: boolean;
}

/** Follows the chain line by line. Each step gives the fault that it found, or null. */
export class ChainAudit {
  head: ChainHead = EMPTY_HEAD;
  /** Set by the checkpoint that ends the export. */
  exportedAt: string | null = null;

  #headName = '';
  /** The fix of each visit that waits for a fence, by its id. Null once erased. */
  readonly #unfenced = new Map<unknown, string | null>();
  #signedThroughSeq = 0;
  readonly #publicKey: KeyObject;
  readonly #witnessed: Map<number, Checkpoint[]>;

  /** `witnessed` are checkpoints that the auditor got earlier, by another way than this export. */
  constructor(publicKey: KeyObject, witnessed: Checkpoint[]) {
    this.#publicKey = publicKey;
    this.#witnessed = Map.groupBy(witnessed, (checkpoint) => checkpoint.seq);
  }

  takeRecord(record: EvidenceRecord): Fault | null {
    const seq = this.head.seq + 1;
    const name = nameOf(record, seq);

    if (this.exportedAt) return { seq, message: `${name} was added after the closing checkpoint.` };

    const problem = recheckRecord(record);
    if (problem) return { seq, message: `${name} ${problem}` };

    if (record.seq > seq) return this.#absentNext();
    if (record.seq < seq) {
      return { seq, message: `Record ${record.seq} is repeated where record ${seq} belongs.` };
    }
    if (record.previousHash !== this.head.hash) return this.#brokenLink(name);

    const mismatch = this.#matchLateFence(record);
    if (mismatch) return { seq, message: `${name} ${mismatch}` };

    this.head = record;
    this.#headName = name;

    return this.#compareWithWitnesses();
  }

  takeCheckpoint(checkpoint: Checkpoint): Fault | null {
    const seq = this.#signedThroughSeq + 1;
    const name = `The checkpoint for record ${checkpoint.seq}`;

    if (!isSignedBy(this.#publicKey, checkpoint)) {
      return {
        seq,
        message: `${name} is not signed by this key, so nothing from record ${seq} on is proven.`,
      };
    }
    if (checkpoint.seq > this.head.seq) return this.#absentNext();
    if (checkpoint.seq < this.head.seq || this.exportedAt) {
      return { seq, message: `${name} was moved or repeated.` };
    }
    if (checkpoint.hash !== this.head.hash) {
      return {
        seq,
        message: `Record ${seq}, or a later one up to record ${checkpoint.seq}, was changed and the chain recomputed: it does not match its signed checkpoint.`,
      };
    }

    this.#signedThroughSeq = checkpoint.seq;
    if (checkpoint.endsExport) this.exportedAt = checkpoint.signedAt;

    return null;
  }

  takeEnd(): Fault | null {
    const seq = this.head.seq + 1;
    const { exportedAt } = this;

    if (!exportedAt) {
      return {
        seq,
        message: `The file was cut short: it has no closing checkpoint, so record ${seq} and any later ones may have been removed.`,
      };
    }

    const beyond = [...this.#witnessed.values()].flat().find((seen) => seen.seq >= seq);
    if (!beyond) return null;

    return {
      seq,
      message: `Record ${seq} was removed, or this export of ${exportedAt} is out of date: a checkpoint of ${beyond.signedAt} covers ${beyond.seq} records.`,
    };
  }

  /** A late check must be of a visit that had no fence, once, and of that visit's own fix. */
  #matchLateFence({ kind, facts, personal }: EvidenceRecord): string | null {
    if (kind !== 'fence' && !(kind === 'visit' && facts.noFence)) return null;

    const fix = personal && canonicalJson(personal.location);

    if (kind === 'visit') {
      this.#unfenced.set(facts.visitId, fix);
      return null;
    }

    const recorded = this.#unfenced.get(facts.visitId);
    if (!this.#unfenced.delete(facts.visitId)) return 'follows no visit that waits for a fence.';

    return fix && recorded && fix !== recorded ? 'is of another fix than the visit’s.' : null;
  }

  #absentNext(): Fault {
    const seq = this.head.seq + 1;

    return { seq, message: `Record ${seq} was removed.`, isAbsent: true };
  }

  /** Both records match their own hashes. Unless a signature covers the earlier, it is to blame. */
  #brokenLink(name: string): Fault {
    const { seq } = this.head;

    return seq > this.#signedThroughSeq
      ? { seq, message: `${this.#headName} was changed: the next record links to another hash.` }
      : { seq: seq + 1, message: `${name} was changed: it does not link to the record before.` };
  }

  #compareWithWitnesses(): Fault | null {
    const { seq, hash } = this.head;
    const differing = this.#witnessed.get(seq)?.find((seen) => seen.hash !== hash);
    if (!differing) return null;

    const agreed = [...this.#witnessed.keys()].filter((earlier) => earlier < seq);
    const first = agreed.reduce((latest, earlier) => Math.max(latest, earlier), 0) + 1;

    return {
      seq: first,
      message: `Record ${first}, or a later one up to record ${seq}, was rewritten: the log does not match the checkpoint received for ${differing.signedAt}.`,
    };
  }
}

const SUBJECTS: Record<EvidenceRecord['kind'], string> = {
  visit: 'visit',
  review: 'a review of visit',
  flag: 'a flag of visit',
  fence: 'the late fence check of visit',
  excuse: 'an excuse for visit',
  plan: 'the plan of a day',
  erasure: 'an erasure of visit',
};

export function nameOf({ kind, facts }: EvidenceRecord, seq: number): string {
  // The file is not trusted, so only an id's own characters may reach a terminal.
  const { visitId } = facts;
  if (typeof visitId !== 'string' || !/^[\w-]{1,40}$/.test(visitId)) return `Record ${seq}`;

  const isUndoing = kind === 'review' && facts.decision === 'undone';

  return `Record ${seq} (${isUndoing ? 'the undoing of ' : ''}${SUBJECTS[kind]} ${visitId})`;
}
