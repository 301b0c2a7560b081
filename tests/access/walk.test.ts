import { randomUUID } from 'node:crypto';
import { isLocalDate } from '@fieldproof/shared/base/kernel/formats';
import { hashToken } from '@fieldproof/shared/base/kernel/keys';
import { openWorld } from '@fieldproof/testkit/world';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { exampleOf, fillPath, prepareFor } from './examples.ts';
import { EXPECTED, expectedStatus } from './expectations.ts';
import { givenScene, PRODUCTS } from './scene.ts';

/** The filters by which someone might ask for the author's records, and each file format. */
function queriesOf({ people, ids }, { method, query }) {
  if (method !== 'GET') return [];

  const { email } = people.author;
  const filters = Object.entries({ repEmail: email, userEmail: email, visitId: ids.visits });
  const formats = (query.format?.enum ?? []).map((format) => ['format', format]);

  return [...filters, ...formats]
    .filter(([name]) => name in query)
    .map((pair) => `?${new URLSearchParams([pair])}`);
}

/** Calls every operation as every caller. `plain` is the call that the table speaks of. */
async function walk(scene) {
  const calls = [];

  for (const [name, statuses] of EXPECTED) {
    const operation = scene.operations.get(name);
    if (!operation) continue;

    const refusedFirst = Object.keys(statuses).toSorted((a, b) => statuses[b] - statuses[a]);

    for (const caller of refusedFirst) {
      if (statuses[caller] < 300) await prepareFor(scene.world, operation);

      const client = scene.people[caller] ?? scene.world.stranger;
      const { params, body } = exampleOf(scene, operation);
      const send = (segments, query = '') =>
        client.send(operation.method, fillPath(operation.path, segments) + query, body);

      const plain = await send(params);
      const variants = queriesOf(scene, operation).map((query) => send(params, query));
      const unknownIds = params.map((segment) => (isLocalDate(segment) ? segment : randomUUID()));
      const isRefusedAnId = plain.status >= 400 && /\{id\}/.test(name);

      calls.push({
        label: `${name} as ${caller}`,
        operation,
        caller,
        plain,
        answers: [plain, ...(await Promise.all(variants))],
        forUnknownId: isRefusedAnId ? await send(unknownIds) : null,
      });
    }
  }

  return calls;
}

describe.each(['rep', 'manager'])('with the records of a %s', (authorRole) => {
  const cleanup = new AsyncDisposableStack();
  let scene;
  let calls;

  /** The calls, by any of these callers, of which some answer matches. */
  const showing = (pattern: RegExp, callers?: string[]) =>
    calls
      .filter(({ caller }) => callers?.includes(caller) ?? true)
      .filter(({ answers }) => answers.some(({ text }) => pattern.test(text)))
      .map(({ label }) => label);

  beforeAll(async () => {
    scene = await givenScene(await openWorld(cleanup), authorRole);
    calls = await walk(scene);
  });

  afterAll(() => cleanup.disposeAsync());

  test('the table has a row for each route in the document, and no other', () => {
    expect([...EXPECTED.keys()].toSorted()).toEqual([...scene.operations.keys()].toSorted());
  });

  test('each caller gets the status in the table', () => {
    const surprises = calls
      .filter(
        ({ operation, caller, plain }) =>
          plain.status !== expectedStatus(operation.name, caller, authorRole),
      )
      .map(({ label, plain }) => `${label}: ${plain.status} ${plain.text.slice(0, 200)}`);

    expect(surprises).toEqual([]);
  });

  test('a refusal does not tell a real id from an unknown one', () => {
    const telling = calls.filter(
      ({ plain, forUnknownId }) => forUnknownId && forUnknownId.text !== plain.text,
    );

    // Only those who may read a record are told why they may not change it.
    const toOthers = telling.filter(({ caller }) => !['author', 'manager'].includes(caller));

    expect(toOthers.map(({ label }) => label)).toEqual([]);
  });

  test('no list, report or export shows the author’s records to anyone else', () => {
    const { visits, attempts, tracks, notifications, verifications, deliveries } = scene.ids;
    const traces = [visits, attempts, tracks, notifications, verifications, deliveries];
    const pattern = new RegExp([...traces, scene.people.author.email, PRODUCTS].join('|'));

    expect(showing(pattern, ['stranger', 'peer', 'outsider'])).toEqual([]);

    expect(showing(pattern, ['manager'])).toEqual(
      expect.arrayContaining(
        ['visits', 'attempts', 'tracks', 'positions', 'deliveries', 'reports/follow-ups'].map(
          (list) => `GET /v1/${list} as manager`,
        ),
      ),
    );
  });

  test('only support and admins see how far from a store someone was', () => {
    // The length of a day's route goes by the same name, and is no secret.
    const isAboutStores = (label) => !/tracks|activity/.test(label);
    const seenBy = (callers) => showing(/distance/i, callers).filter(isAboutStores);

    expect(seenBy(['stranger', 'author', 'peer', 'manager', 'outsider'])).toEqual([]);
    expect(seenBy(['support'])).toContain('GET /v1/attempts as support');
    expect(showing(/"distanceMeters"/)).toContain('GET /v1/reports/wrong-pins as support');
    expect(showing(/"suggestedLatitude"/)).toContain('GET /v1/reports/wrong-pins as manager');
    // The refused attempt was 900 m from the pin, and 700 m outside the fence.
    expect(showing(/\b(900|700) ?m/, ['author', 'manager'])).toEqual([]);
  });

  test('no answer and no log line holds a secret, or the hash of one', () => {
    for (const [name, secret] of Object.entries(scene.secrets)) {
      const pattern = new RegExp(
        `(?<![\\w.-])${RegExp.escape(secret)}(?![\\w-])|${hashToken(secret)}`,
      );

      expect(showing(pattern), name).toEqual([]);
      expect(
        scene.world.logs.filter((line) => pattern.test(line)),
        name,
      ).toEqual([]);
    }
  });

  test('the audit log holds each change that no rep may make, and each export', async () => {
    const entries = (await scene.world.admin.get('/v1/audit?limit=500')).body.data;
    const requestIds = new Set(entries.map(({ requestId }) => requestId));

    const labelsWhere = (matches) =>
      calls.flatMap((call) =>
        call.answers.filter((answer) => matches(answer, call)).map(() => call.label),
      );

    const isAdministrative = ({ status, headers }, { operation: { name, method }, caller }) => {
      const isChange =
        (method !== 'GET' && EXPECTED.get(name).peer === 403) || name.endsWith('/shown-link');
      const isExport = 'content-disposition' in headers && name !== 'GET /v1/evidence/key';

      return status < 300 && scene.people[caller]?.role !== 'rep' && (isChange || isExport);
    };

    const audited = labelsWhere(({ headers }) => requestIds.has(headers['x-request-id']));

    expect(audited).toEqual(labelsWhere(isAdministrative));
    expect(audited).toContain('GET /v1/users/{id}/export as admin');
  });

  test('each success has a status and a media type that the document gives', () => {
    const undocumented = calls.flatMap(({ label, operation, answers }) =>
      answers
        .filter(({ status, headers }) => {
          const documented = operation.responses[status];
          const mediaType = headers['content-type']?.split(';')[0];

          return status < 300 && !(mediaType ? documented?.content?.[mediaType] : documented);
        })
        .map(({ status, headers }) => `${label}: ${status} ${headers['content-type']}`),
    );

    expect(undocumented).toEqual([]);
  });
});
