import type { KeyObject } from 'node:crypto';
import { Compile } from 'typebox/compile';
import { parseJson } from '../../base/kernel/json.ts';
import { Checkpoint, ErasureFacts, EvidenceRecord } from '../../contracts/evidence.ts';
import { AdherenceTally } from './adherence.ts';
import { ChainAudit, type Fault, nameOf } from './audit.ts';
import { photosIn } from './recheck.ts';

const recordShape = Compile(EvidenceRecord);
const checkpointShape = Compile(Checkpoint);
const erasureShape = Compile(ErasureFacts);

export interface Tally {
  /** Visits whose geofence decision was made again. */
  recheckedVisits: number;
  /** Visits that are in the chain, but whose fix has been erased. */
  erasedVisits: number;
  /** Decisions, and their undoing. */
  reviews: number;
  /** Flags raised or withdrawn after their visit was recorded. */
  flagChanges: number;
  /** Visits with no fence that were later held against one. */
  lateFences: number;
  /** Days whose plan was fixed. */
  plans: number;
  excuses: number;
  erasures: number;
  checkpoints: number;
}

const TALLY_KEYS = {
  review: 'reviews',
  flag: 'flagChanges',
  fence: 'lateFences',
  plan: 'plans',
  excuse: 'excuses',
  erasure: 'erasures',
} as const;

export type Verdict =
  | {
      isIntact: true;
      records: number;
      exportedAt: string | null;
      tally: Tally;
      /** The SHA-256 of every photo that a visit names. */
      photos: Set<string>;
    }
  | { isIntact: false; fault: Fault };

/** Checks an export as a stream, with nothing but the public key. */
export async function verifyEvidence(
  lines: AsyncIterable<string> | Iterable<string>,
  publicKey: KeyObject,
  witnessed: Checkpoint[] = [],
  adherence = new AdherenceTally(),
): Promise<Verdict> {
  const audit = new ChainAudit(publicKey, witnessed);
  const tally = {
    recheckedVisits: 0,
    erasedVisits: 0,
    reviews: 0,
    flagChanges: 0,
    lateFences: 0,
    plans: 0,
    excuses: 0,
    erasures: 0,
    checkpoints: 0,
  };
  const unexplainedBlanks = new Map<number, string>();
  const photos = new Set<string>();
  let fault: Fault | null = null;

  // Reading goes on after a fault: a later line may explain a blank, or be the absent record.
  for await (const text of lines) {
    if (text.trim() === '') continue;

    const line = parseLine(text);

    if (!line) {
      const seq = audit.head.seq + 1;
      const doubt = seq === 1 ? ' Is this file an evidence export?' : '';

      fault ??= {
        seq,
        message: `Record ${seq} was changed: the line in its place cannot be read.${doubt}`,
      };
    } else if (line.kind === 'checkpoint') {
      fault ??= audit.takeCheckpoint(line);
      tally.checkpoints += 1;
    } else {
      fault ??= audit.takeRecord(line);
      fault = noticeMove(fault, line);
      tally[tallyKeyOf(line)] += 1;
      adherence.take(line);
      for (const sha256 of photosIn(line)) photos.add(sha256);

      if (!fault && !line.personal) unexplainedBlanks.set(line.seq, nameOf(line, line.seq));
      for (const seq of erasedBy(line)) unexplainedBlanks.delete(seq);
    }
  }

  fault = firstBlank(unexplainedBlanks) ?? fault ?? audit.takeEnd();

  return fault
    ? { isIntact: false, fault }
    : { isIntact: true, records: audit.head.seq, exportedAt: audit.exportedAt, tally, photos };
}

/** Reads a checkpoint by itself, or from the body of its push. */
export function parseCheckpoint(text: string): Checkpoint | null {
  const value = parseJson(text.trim());
  const inner = value instanceof Object && 'data' in value ? value.data : value;

  return checkpointShape.Check(inner) ? inner : null;
}

function parseLine(text: string): EvidenceRecord | Checkpoint | null {
  const value = parseJson(text.trim());

  return recordShape.Check(value) || checkpointShape.Check(value) ? value : null;
}

function noticeMove(fault: Fault | null, record: EvidenceRecord): Fault | null {
  if (!fault?.isAbsent || fault.seq !== record.seq) return fault;

  return { seq: record.seq, message: `${nameOf(record, record.seq)} was reordered.` };
}

function tallyKeyOf({ kind, personal }: EvidenceRecord): keyof Tally {
  if (kind === 'visit') return personal ? 'recheckedVisits' : 'erasedVisits';

  return TALLY_KEYS[kind];
}

function erasedBy({ kind, facts }: EvidenceRecord): number[] {
  return kind === 'erasure' && erasureShape.Check(facts) ? facts.records : [];
}

function firstBlank(blanks: Map<number, string>): Fault | null {
  const [first] = blanks;
  if (!first) return null;

  const [seq, name] = first;

  return { seq, message: `${name} lost its personal fields, and no erasure accounts for it.` };
}
