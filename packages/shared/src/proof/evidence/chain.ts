import { hash, randomBytes } from 'node:crypto';
import type { Entry } from '../../contracts/evidence.ts';

/** The newest record of a log, which vouches for all before it. */
export interface ChainHead {
  seq: number;
  hash: string;
}

export const EMPTY_HEAD: ChainHead = { seq: 0, hash: '0'.repeat(64) };

const SALT_BYTES = 16;

/** A record as it is stored: the very texts that were hashed. */
export interface Link extends ChainHead {
  body: string;
  personal: string | null;
}

/** RFC 8785: sorted keys and no spaces, so that equal values always give equal bytes. */
export function canonicalJson(value: unknown): string {
  if (typeof value !== 'object' || value === null || value instanceof Date) {
    return JSON.stringify(value);
  }
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;

  const members: string[] = [];

  for (const key of Object.keys(value).sort()) {
    const member = (value as Record<string, unknown>)[key];
    if (member !== undefined) members.push(`${JSON.stringify(key)}:${canonicalJson(member)}`);
  }

  return `{${members.join(',')}}`;
}

export function sha256(text: string): string {
  return hash('sha256', text, 'hex');
}

/** Chains the entries onto `head`, in order, and gives each back beside its link. */
export function linkEntries<Item extends Entry>(
  head: ChainHead,
  entries: Item[],
  recordedAt: Date,
): { entry: Item; link: Link }[] {
  const salts = randomBytes(SALT_BYTES * entries.length);
  let previous = head;

  return entries.map((entry, index) => {
    // Without the salt, an erased email or position could be guessed back from its hash.
    const salt = salts.toString('base64url', index * SALT_BYTES, (index + 1) * SALT_BYTES);
    const personal = canonicalJson({ ...entry.personal, salt });
    const seq = previous.seq + 1;
    const body = canonicalJson({
      seq,
      kind: entry.kind,
      recordedAt,
      facts: entry.facts,
      personalHash: sha256(personal),
      previousHash: previous.hash,
    });
    const link = { seq, hash: sha256(body), body, personal };
    previous = link;

    return { entry, link };
  });
}

/** The record's line in an export. Spliced, since parsing millions of records again is slow. */
export function lineOf(link: Link): string {
  return `${link.body.slice(0, -1)},"personal":${link.personal},"hash":"${link.hash}"}\n`;
}
