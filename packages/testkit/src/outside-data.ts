import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const OUTSIDE_DIR = join(import.meta.dirname, '../../../../shared');

/**
 * Real store lists, traces, vectors and provider samples belong to other people, so they sit in a
 * `shared` folder beside the checkout. Tests that read them skip without it, except in CI.
 */
export const lacksOutsideData = !process.env['CI'] && !existsSync(join(OUTSIDE_DIR, 'data'));

export function outsidePath(relativePath: string): string {
  return join(OUTSIDE_DIR, relativePath);
}

export function readOutside(relativePath: string): Buffer {
  return readFileSync(outsidePath(relativePath));
}

export function readOutsideJson(relativePath: string): unknown {
  return JSON.parse(readOutside(relativePath).toString('utf8'));
}
