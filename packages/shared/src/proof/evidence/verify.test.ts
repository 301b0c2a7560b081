import { createPublicKey } from 'node:crypto';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createKeys } from '../../base/kernel/keys.ts';
import type { Entry } from '../../contracts/evidence.ts';
import { pointAt } from '../../geo/distance.ts';
import { canonicalJson, EMPTY_HEAD, lineOf, linkEntries, sha256 } from './chain.ts';
import { evidencePublicKeyPem, signCheckpoint } from './signatures.ts';
import { verifyEvidence } from './verify.ts';

const keys = createKeys('the root key of these tests');
const publicKey = createPublicKey(evidencePublicKeyPem(keys));
const signedAt = new Date('2026-03-02T09:00:00Z');
const store = { latitude: 12.9116, longitude: 77.6389, geofence: null };

const fixAt = (meters: number, fields = {}) => ({
  ...pointAt(store, meters),
  accuracyMeters: 10,
  fixedAt: signedAt,
  mocked: false,
  ...fields,
});

function visit(meters: number, { stated = meters, gpsExempt = false } = {}): Entry {
  return {
    kind: 'visit',
    facts: {
      retailer: store,
      settings: { defaultRadiusMeters: 200, maxAccuracyMeters: 100, maxFixAgeSeconds: 120 },
      capturedAt: signedAt,
      gpsExempt,
    },
    personal: {
      repEmail: 'ann@example.com',
      location: fixAt(meters),
      distanceMeters: stated,
    },
  };
}

function erasure(records: number[]): Entry {
  return { kind: 'erasure', facts: { userId: crypto.randomUUID(), records }, personal: {} };
}

/** The records' lines, then the closing checkpoint. */
function exportOf(entries: Entry[], signer = keys) {
  const links = linkEntries(EMPTY_HEAD, entries, signedAt).map(({ link }) => link);
  const closing = signCheckpoint(signer, links.at(-1) ?? EMPTY_HEAD, {
    signedAt,
    endsExport: true,
  });

  return [...links.map(lineOf), JSON.stringify(closing)];
}

const checkpointAt = (line: string) =>
  signCheckpoint(keys, JSON.parse(line), { signedAt, endsExport: false });
const edit = (line: string, change: object) => JSON.stringify({ ...JSON.parse(line), ...change });

function rehashed(line: string) {
  const { hash: _hash, personal: _personal, ...body } = JSON.parse(line);

  return edit(line, { hash: sha256(canonicalJson(body)) });
}

async function expectFault(lines: string[], seq: number, words: string) {
  expect(await verifyEvidence(lines, publicKey)).toMatchObject({
    fault: { seq, message: expect.stringContaining(words) },
  });
}

const visits = [10, 20, 30, 40, 50].map((meters) => visit(meters));
const honest = exportOf(visits);
const anyRecord = fc.integer({ min: 0, max: 4 });

describe('an honest export', () => {
  test('passes, also when empty', async () => {
    expect(await verifyEvidence(honest, publicKey)).toMatchObject({
      tally: { recheckedVisits: 5 },
    });
    expect(await verifyEvidence(exportOf([]), publicKey)).toMatchObject({ records: 0 });
  });

  test('passes whatever its fields hold, and however a tool rewrote its JSON', async () => {
    await fc.assert(
      fc.property(fc.jsonValue(), fc.string({ unit: 'binary' }), async (value, note) => {
        const lines = exportOf([{ kind: 'review', facts: { value }, personal: { note } }]).map(
          (line) =>
            JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(line)).toReversed())),
        );

        expect(
          await verifyEvidence([`\uFEFF${lines[0]}\r`, '', lines[1]!], publicKey),
        ).toMatchObject({
          isIntact: true,
        });
      }),
    );
  });
});

describe('the fix that counted', () => {
  const coarse = fixAt(300, { accuracyMeters: 400 });
  const minutesAgo = (minutes: number) => ({
    fixedAt: new Date(signedAt.getTime() - minutes * 60_000),
  });

  const exportWith = (fields: object, submittedLocation?: object) =>
    exportOf([
      {
        ...visit(20),
        personal: { location: fixAt(20, fields), submittedLocation, distanceMeters: 20 },
      },
    ]);

  test.each([
    [{ accuracyMeters: 179 }, undefined],
    [minutesAgo(19), coarse],
  ])('passes as %j', async (fields, submitted) => {
    expect((await verifyEvidence(exportWith(fields, submitted), publicKey)).isIntact).toBe(true);
  });

  test.each([
    [{ accuracyMeters: 181 }, undefined, 'reaches outside'],
    [minutesAgo(3), undefined, 'time of capture'],
    [{ mocked: true }, coarse, 'mocked'],
    [{ accuracyMeters: 101 }, coarse, 'second fix'],
    [minutesAgo(21), coarse, 'second fix'],
    [{}, { ...coarse, accuracyMeters: 110 }, 'second fix'],
  ])('fails as %j', async (fields, submitted, words) => {
    await expectFault(exportWith(fields, submitted), 1, words);
  });
});

test('flags, excuses and undone reviews are counted and named as what they are', async () => {
  const lines = exportOf([
    { kind: 'flag', facts: { visitId: 'v' }, personal: {} },
    { kind: 'excuse', facts: { visitId: 'v' }, personal: {} },
    { kind: 'review', facts: { visitId: 'v', decision: 'undone' }, personal: {} },
  ]);

  expect(await verifyEvidence(lines, publicKey)).toMatchObject({
    tally: { flagChanges: 1, excuses: 1, reviews: 1, erasures: 0 },
  });

  for (const [index, name] of [
    'a flag of',
    'an excuse for',
    'the undoing of a review of',
  ].entries()) {
    await expectFault(
      lines.with(index, edit(lines[index]!, { personal: {} })),
      index + 1,
      `(${name} visit v)`,
    );
  }
});

describe('tampering names the first record', () => {
  test('with any one character changed', async () => {
    await fc.assert(
      fc.property(anyRecord, fc.nat(), async (index, position) => {
        const line = honest[index]!.trim();
        const at = position % line.length;
        const changed = line.slice(0, at) + (line[at] === 'a' ? 'b' : 'a') + line.slice(at + 1);

        await expectFault(honest.with(index, changed), index + 1, 'changed');
      }),
      { numRuns: 500 },
    );
  });

  test.each([0, 1, 2, 3, 4])('with line %i removed', async (index) => {
    await expectFault(honest.toSpliced(index, 1), index + 1, 'removed');
  });

  test('with any two swapped', async () => {
    await fc.assert(
      fc.property(anyRecord, anyRecord, async (a, b) => {
        fc.pre(a < b);
        await expectFault(honest.with(a, honest[b]!).with(b, honest[a]!), a + 1, 'reordered');
      }),
    );
  });

  test('with a field added, or a record repeated', async () => {
    await expectFault(honest.with(1, edit(honest[1]!, { approved: true })), 2, 'changed');
    await expectFault(honest.toSpliced(2, 0, honest[1]!), 3, 'repeated');
  });

  test('with one record changed and hashed again', async () => {
    const forged = rehashed(edit(honest[2]!, { recordedAt: '2026-01-01T00:00:00Z' }));

    await expectFault(honest.with(2, forged), 3, 'changed');
  });

  test('with the chain recomputed after a checkpoint', async () => {
    const forged = linkEntries(JSON.parse(honest[1]!), visits.slice(2), signedAt);
    const lines = [
      ...honest.slice(0, 2),
      JSON.stringify(checkpointAt(honest[1]!)),
      ...forged.map(({ link }) => lineOf(link)),
      honest.at(-1)!,
    ];

    await expectFault(lines, 3, 'recomputed');
  });

  test('with the file cut off, even at a real checkpoint', async () => {
    await expectFault([...honest.slice(0, 3), JSON.stringify(checkpointAt(honest[2]!))], 4, 'cut');
    await expectFault([], 1, 'cut');
  });

  test('with the log signed by another key', async () => {
    await expectFault(exportOf(visits, createKeys('another root')), 1, 'not signed');
  });
});

describe('an operator who holds the key', () => {
  const witnessed = [checkpointAt(honest[1]!), checkpointAt(honest[3]!)];

  test('cannot rewrite or shorten history that a receiver has witnessed', async () => {
    const closing = signCheckpoint(keys, JSON.parse(honest[2]!), { signedAt, endsExport: true });
    const shortened = [...honest.slice(0, 3), JSON.stringify(closing)];

    expect(await verifyEvidence(honest, publicKey, witnessed)).toMatchObject({ isIntact: true });
    expect(await verifyEvidence(exportOf(visits), publicKey, witnessed)).toMatchObject({
      fault: { seq: 1, message: expect.stringContaining('rewritten') },
    });
    expect(await verifyEvidence(shortened, publicKey, witnessed)).toMatchObject({
      fault: { seq: 4 },
    });
  });

  test('cannot sign a wrong geofence decision into being right', async () => {
    await expectFault(exportOf([visit(10), visit(201)]), 2, 'outside the geofence');
    await expectFault(exportOf([visit(150, { stated: 15 })]), 1, 'states 15.00 m');
    expect(
      await verifyEvidence(exportOf([visit(900, { gpsExempt: true })]), publicKey),
    ).toMatchObject({
      isIntact: true,
    });
  });
});

describe('erasure', () => {
  const lines = exportOf([...visits, erasure([2])]);
  const blank = (all: string[], index: number) =>
    all.with(index, edit(all[index]!, { personal: null }));

  test('counts the visit as erased and not rechecked', async () => {
    expect(await verifyEvidence(blank(lines, 1), publicKey)).toMatchObject({
      tally: { recheckedVisits: 4, erasedVisits: 1, erasures: 1 },
    });
  });

  test('excuses only the records that it names', async () => {
    await expectFault(blank(blank(lines, 1), 2), 3, 'no erasure accounts');
  });

  test('is not blamed for a later fault', async () => {
    await expectFault(blank(lines, 1).toSpliced(3, 1), 4, 'removed');
  });
});

describe('a visit with no fence', () => {
  function unfenced({ type = 'sms', accuracyMeters = 10 } = {}): Entry {
    const { facts } = visit(50);

    return {
      kind: 'visit',
      facts: { ...facts, visitId: 'v1', noFence: true, proof: { type } },
      personal: { location: fixAt(50, { accuracyMeters }) },
    };
  }

  const lateFence = (meters: number, isInside = true): Entry => ({
    kind: 'fence',
    facts: { ...visit(meters).facts, visitId: 'v1', isInside },
    personal: { location: fixAt(meters), distanceMeters: meters },
  });

  test.each([
    ['neither a fence nor a code', [unfenced({ type: 'none' })]],
    ['is coarse', [unfenced({ accuracyMeters: 150 })]],
    ['its fix is inside', [unfenced(), lateFence(50, false)]],
    ['another fix', [unfenced(), lateFence(20)]],
    ['follows no visit', [unfenced(), lateFence(50), lateFence(50)]],
  ])('is refused for: %s', (words, entries) =>
    expectFault(exportOf(entries), entries.length, words),
  );
});
