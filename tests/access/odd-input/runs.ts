import type { World } from '@fieldproof/testkit/world';
import { assert } from 'fast-check';

/** Raise it, with another PROPERTY_SEED, to search for longer. */
const EFFORT = Number(process.env['PROPERTY_EFFORT'] ?? 1);

/** Requests change what is stored, so a failure cannot be shrunk by sending it again. */
export function checkProperty(property, runs: number) {
  return assert(property, { numRuns: runs * EFFORT, endOnFailure: true, unbiased: true });
}

/**
 * The errors logged since the last look. A fault can hide behind a success: in a batch, a download,
 * the audit log or a job.
 */
export function takeFaults({ logs }: World) {
  return logs.splice(0).filter((line) => /^\{"level":[56]0/.test(line));
}
