import { readdirSync } from 'node:fs';
import {
  lacksOutsideData,
  outsidePath,
  readOutside,
  readOutsideJson,
} from '@fieldproof/testkit/outside-data';
import { expect, test } from 'vitest';
import { openFile } from './open.ts';

test.skipIf(lacksOutsideData)('passes csv-spectrum', async () => {
  const names = readdirSync(outsidePath('data/csv-spectrum/csvs'));
  expect(names).toHaveLength(11);

  for (const name of names) {
    const [sheet] = await openFile(readOutside(`data/csv-spectrum/csvs/${name}`), {});
    const [header, ...rows] = await Array.fromAsync(sheet!.rows(), (row) => row.cells);
    const records = rows.map((cells) =>
      Object.fromEntries(header!.map((key, at) => [key, cells[at]])),
    );

    expect(records, name).toEqual(
      readOutsideJson(`data/csv-spectrum/json/${name.replace('.csv', '.json')}`),
    );
  }
});
