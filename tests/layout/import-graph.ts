import { globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');

export interface Import {
  file: string;
  target: string;
}

/** Each import of a folder's source, types included, with a relative one spelt from the root. */
export function importsIn(folder: string): Import[] {
  const files = globSync(`${folder}/**/*.{ts,tsx}`, { cwd: ROOT, exclude: ['**/*.test.ts'] });
  if (files.length === 0) throw new Error(`${folder} has no source.`);

  return files.flatMap((file) => {
    const source = readFileSync(join(ROOT, file), 'utf8');

    return [...source.matchAll(/(?:from |import[( ])'([^']+)'/g)].map(([, target = '']) => ({
      file,
      target: target.startsWith('.') ? relative(ROOT, join(ROOT, dirname(file), target)) : target,
    }));
  });
}
