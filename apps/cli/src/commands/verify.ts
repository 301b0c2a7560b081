import { createPublicKey, hash, type KeyObject } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { isLocalDate } from '@fieldproof/shared/base/kernel/formats';
import { splitLines } from '@fieldproof/shared/base/kernel/lines';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import type { Checkpoint } from '@fieldproof/shared/contracts/evidence';
import { AdherenceTally } from '@fieldproof/shared/proof/evidence/adherence';
import { isSignedBy } from '@fieldproof/shared/proof/evidence/signatures';
import { parseCheckpoint, verifyEvidence } from '@fieldproof/shared/proof/evidence/verify';
import type { Run } from '../commands.ts';
import { say } from '../output.ts';

export const run: Run = async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      'public-key': { type: 'string' },
      checkpoints: { type: 'string' },
      photos: { type: 'string', multiple: true },
      from: { type: 'string' },
      to: { type: 'string' },
    },
  });

  const [path] = positionals;
  if (!path || positionals.length > 1 || !values['public-key']) {
    throw new PlainError(
      'Give one export and its key: fieldproof verify FILE --public-key PEM_FILE',
    );
  }

  if ([values.from, values.to].some((date) => date !== undefined && !isLocalDate(date))) {
    throw new PlainError('--from and --to take a date such as 2027-03-02.');
  }

  const adherence = new AdherenceTally(values);
  const publicKey = await readPublicKey(values['public-key']);
  const witnessed = values.checkpoints ? await readCheckpoints(values.checkpoints, publicKey) : [];

  const verdict = await verifyEvidence(linesOf(path), publicKey, witnessed, adherence);
  if (!verdict.isIntact) throw new PlainError(`NOT VERIFIED. ${verdict.fault.message}`);

  const { tally, photos } = verdict;
  const { planned, visited, verified } = adherence.figures;
  const checkedPhotos = await checkPhotos(values.photos ?? [], photos);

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
    `  Photos checked                 ${checkedPhotos} of ${photos.size}`,
    `  Days planned                   ${tally.plans}`,
    `  Adherence                      ${shareInWords(visited, planned)}`,
    `  Verified adherence             ${shareInWords(verified, planned)}`,
  );
};

function shareInWords(made: number, planned: number): string {
  return planned === 0
    ? 'nothing was planned'
    : `${((100 * made) / planned).toFixed(1)}%: ${made} of ${planned} planned calls`;
}

/** A file, or all that lie in a folder and are not hidden. */
async function filesAt(path: string): Promise<string[]> {
  const found = await stat(path).catch((error: unknown) => cannotRead(path, error));
  if (!found.isDirectory()) return [path];

  return (await readdir(path, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map((entry) => join(entry.parentPath, entry.name));
}

/** Each file must be a photo that the log names, and the one that its name says. Counts them. */
async function checkPhotos(paths: string[], inLog: Set<string>): Promise<number> {
  const checked = new Set<string>();

  for (const file of (await Promise.all(paths.map(filesAt))).flat()) {
    const sha256 = hash('sha256', await readFile(file));
    const named = /[0-9a-f]{64}/.exec(basename(file))?.[0] ?? sha256;

    if (named !== sha256)
      throw new PlainError(`NOT VERIFIED. ${file} was changed: it does not match its name.`);
    if (!inLog.has(sha256))
      throw new PlainError(`NOT VERIFIED. ${file} is no photo of any visit in the log.`);

    checked.add(sha256);
  }

  return checked.size;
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
    yield* splitLines(createReadStream(path));
  } catch (error) {
    cannotRead(path, error);
  }
}

function cannotRead(path: string, error: unknown): never {
  throw new PlainError(`Cannot read ${path}: ${(error as Error).message}`);
}
