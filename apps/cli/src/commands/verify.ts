import { createPublicKey, type KeyObject } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { splitLines } from '@fieldproof/shared/base/kernel/lines';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import type { Checkpoint } from '@fieldproof/shared/contracts/evidence';
import { isSignedBy } from '@fieldproof/shared/proof/evidence/signatures';
import { parseCheckpoint, verifyEvidence } from '@fieldproof/shared/proof/evidence/verify';
import type { Run } from '../commands.ts';
import { say } from '../output.ts';

export const run: Run = async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { 'public-key': { type: 'string' }, checkpoints: { type: 'string' } },
  });

  const [path] = positionals;
  if (!path || positionals.length > 1 || !values['public-key']) {
    throw new PlainError(
      'Give one export and its key: fieldproof verify FILE --public-key PEM_FILE',
    );
  }

  const publicKey = await readPublicKey(values['public-key']);
  const witnessed = values.checkpoints ? await readCheckpoints(values.checkpoints, publicKey) : [];

  const verdict = await verifyEvidence(linesOf(path), publicKey, witnessed);
  if (!verdict.isIntact) throw new PlainError(`NOT VERIFIED. ${verdict.fault.message}`);

  const { tally } = verdict;

  say(
    `Verified: the export of ${verdict.exportedAt} is intact.`,
    `  Records                        ${verdict.records}`,
    `  Visits rechecked               ${tally.recheckedVisits}`,
    `  Visits erased, not rechecked   ${tally.erasedVisits}`,
    `  Reviews                        ${tally.reviews}`,
    `  Flags raised or withdrawn      ${tally.flagChanges}`,
    `  Fences checked later           ${tally.lateFences}`,
    `  Excuses                        ${tally.excuses}`,
    `  Erasures                       ${tally.erasures}`,
    `  Checkpoints in the file        ${tally.checkpoints}`,
    `  Checkpoints received earlier   ${witnessed.length}`,
  );
};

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
    yield* splitLines(createReadStream(path));
  } catch (error) {
    cannotRead(path, error);
  }
}

function cannotRead(path: string, error: unknown): never {
  throw new PlainError(`Cannot read ${path}: ${(error as Error).message}`);
}
