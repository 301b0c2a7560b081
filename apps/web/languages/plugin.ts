import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { readCatalogues, sentencesFrom } from './extract.ts';

const MODULE = 'virtual:languages';
const ENTRY = join(import.meta.dirname, '../src/main.tsx');

/** Written right to left, and offered to nobody. Any word outside its marks is in no catalogue. */
const PSEUDO_LANGUAGE = 'qps-XB';

/** Cuts each catalogue into what a rep needs and what only the console does, as files of their own. */
export function languageFiles(): Plugin {
  return {
    name: 'language-files',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),

    load(id) {
      if (id !== `\0${MODULE}`) return null;

      const all = sentencesFrom(ENTRY);
      const app = sentencesFrom(ENTRY, /(console\/console\.tsx|stored-refusals\.ts)$/);
      const catalogues = readCatalogues();

      catalogues.set(
        PSEUDO_LANGUAGE,
        Object.fromEntries([...all].map((english) => [english, `א${english}ת`])),
      );

      const emit = (tag: string, sentences: Set<string>): string => {
        const source = JSON.stringify(catalogues.get(tag), [...sentences]);
        const fileName = `assets/${tag}-${createHash('sha256').update(source).digest('hex').slice(0, 8)}.json`;

        this.emitFile({ type: 'asset', fileName, source });

        return `/${fileName}`;
      };

      const files = [...catalogues].map(([tag, catalogue]) => [
        tag,
        {
          name: tag === PSEUDO_LANGUAGE ? null : catalogue['English'],
          app: emit(tag, app),
          console: emit(tag, all.difference(app)),
        },
      ]);

      return `export default ${JSON.stringify(Object.fromEntries(files))};`;
    },
  };
}
