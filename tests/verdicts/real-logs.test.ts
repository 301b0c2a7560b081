import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findStays, readPhoneLogs } from '@fieldproof/bench/verdicts/real-logs';
import type { Fix } from '@fieldproof/bench/verdicts/scene';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { expect, onTestFinished, test } from 'vitest';

function fixAt(minute: number, metersNorth: number, accuracyMeters = 10): Fix {
  const place = pointAt({ latitude: 12.9, longitude: 77.6 }, metersNorth);

  return { ...place, accuracyMeters, atMs: minute * MINUTE_MS };
}

test('a stay keeps its coarse fixes, and a short halt is none', () => {
  const stay = [fixAt(2, 500), fixAt(4, 1400, 800), fixAt(8, 530)];
  const halt = [fixAt(10, 900), fixAt(14, 910)];

  expect(findStays([fixAt(0, 0), ...stay, ...halt, fixAt(16, 2000)])).toEqual([stay]);
});

test('a line that is no fix is named', () => {
  const folder = mkdtempSync(join(tmpdir(), 'fieldproof-logs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));

  const lines = ['localTime,latitude,longitude,accuracyMeters', '09:00:00,1,2,5', '09:01:00,1,,5'];
  writeFileSync(join(folder, 'day.csv'), lines.join('\n'));

  expect(() => readPhoneLogs(folder)).toThrow('Line 3 of day.csv is not');
});
