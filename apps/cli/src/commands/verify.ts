import { createPublicKey, type KeyObject } from 'node:crypto';
import { open, readFile } from 'node:fs/promises';
import type { Checkpoint } from '@fieldproof/shared/contracts/evidence';
import { isSignedBy } from '@fieldproof/shared/evidence/signatures';
import { parseCheckpoint, verifyEvidence } from '@fieldproof/shared/evidence/verify';
import { PlainError } from '@fieldproof/shared/kernel/plain-error';

export interface VerifyFiles {
  exportPath: string;
  publicKeyPath: string;
  /** Checkpoints that were pushed earlier, one a line. */
  checkpointsPath?: string | undefined;
}

/** Gives a report on an intact export, and throws the first fault otherwise. */
export async function verifyExport(files: VerifyFiles): Promise<string> {
  const publicKey = await readPublicKey(files.publicKeyPath);
  const witnessed = files.checkpointsPath
    ? await readCheckpoints(files.checkpointsPath, publicKey)
    : [];

  const verdict = await verifyEvidence(linesOf(files.exportPath), publicKey, witnessed);
  if (!verdict.isIntact) throw new PlainError(`NOT VERIFIED. ${verdict.fault.message}`);

  const { tally } = verdict;

  return [
    `Verified ${verdict.records} records, exported at ${verdict.exportedAt}.`,
    `  visits rechecked against their geofence: ${tally.recheckedVisits}`,
    `  visits erased and not rechecked: ${tally.erasedVisits}`,
    `  reviews: ${tally.reviews}`,
    `  erasures: ${tally.erasures}`,
    `  signed checkpoints: ${tally.checkpoints}`,
    `  checkpoints received earlier that it agrees with: ${witnessed.length}`,
  ].join('\n');
}

async function readPublicKey(path: string): Promise<KeyObject> {
  const pem = await readFile(path).catch((error: unknown) => cannotRead(path, error));
  const notOurKey = `${path} is not an Ed25519 public key in PEM. Save it from GET /v1/evidence/key.`;

  try {
    const key = createPublicKey(pem);
    if (key.asymmetricKeyType === 'ed25519') return key;
  } catch (cause) {
    throw new PlainError(notOurKey, { cause });
  }

  throw new PlainError(notOurKey);
}

async function readCheckpoints(path: string, publicKey: KeyObject): Promise<Checkpoint[]> {
  const checkpoints: Checkpoint[] = [];
  let lineNumber = 0;

  for await (const line of linesOf(path)) {
    lineNumber += 1;
    if (line.trim() === '') continue;

    const checkpoint = parseCheckpoint(line);
    if (!checkpoint || !isSignedBy(publicKey, checkpoint)) {
      throw new PlainError(`Line ${lineNumber} of ${path} is not a checkpoint signed by this key.`);
    }
    checkpoints.push(checkpoint);
  }

  return checkpoints;
}

async function* linesOf(path: string): AsyncIterable<string> {
  try {
    await using file = await open(path);
    yield* file.readLines();
  } catch (error) {
    cannotRead(path, error);
  }
}

function cannotRead(path: string, error: unknown): never {
  throw new PlainError(`Cannot read ${path}: ${(error as Error).message}`);
}
