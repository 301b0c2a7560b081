// Gives each catalogue an empty entry for every new sentence, and drops those that are unused.
// A language that is named, such as `fr`, is begun.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allSentences, CATALOGUES, readCatalogues } from './extract.ts';

const sentences = [...new Set(['English', ...allSentences().map(({ english }) => english)])];
const catalogues = readCatalogues();

for (const tag of new Set([...catalogues.keys(), ...process.argv.slice(2)])) {
  const entries = sentences.map((english) => [english, catalogues.get(tag)?.[english] ?? '']);
  const empty = entries.filter(([, words]) => !words).length;

  writeFileSync(
    join(CATALOGUES, `${tag}.json`),
    `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`,
  );
  process.stdout.write(`${tag}: ${empty} of ${entries.length} to translate\n`);
}
