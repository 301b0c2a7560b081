import { Readable } from 'node:stream';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitLines } from './lines.ts';

test('gives back the lines wherever the bytes were cut', async () => {
  const line = fc.string({ unit: fc.constantFrom('a', 'é', '\u2028', '🏪'), minLength: 1 });

  await fc.assert(
    fc.property(fc.array(line), fc.nat(), fc.nat(), async (lines, a, b) => {
      const bytes = Buffer.from(lines.join('\n'));
      const [from, to] = [a, b].map((at) => at % (bytes.length + 1)).sort((x, y) => x - y);
      const chunks = [bytes.subarray(0, from), bytes.subarray(from, to), bytes.subarray(to)];

      expect(await Array.fromAsync(splitLines(Readable.from(chunks)))).toEqual(lines);
    }),
  );
});
