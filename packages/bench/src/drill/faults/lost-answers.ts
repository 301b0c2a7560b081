import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { unique } from '@fieldproof/shared/base/kernel/lists';
import type { StoredWrite } from '@fieldproof/testkit/lost-answers';
import { unless } from '../checks/finding.ts';
import { scheduleText } from '../traffic/texts.ts';
import { disturb } from './outage.ts';
import { type Fault, probe } from './scene.ts';
import { awaitService } from './service.ts';

const PATIENCE_MS = 45 * SECOND_MS;
const FEED_EVERY_MS = SECOND_MS;

/** Each loses one answer by a closed connection, and one by silence. */
const TARGETS: { kind: StoredWrite['kind']; table: string }[] = [
  { kind: 'commit', table: 'visits' },
  { kind: 'commit', table: 'idempotency_keys' },
  { kind: 'commit', table: 'verifications' },
  { kind: 'commit', table: 'notifications' },
  { kind: 'commit', table: 'messages' },
  { kind: 'commit', table: 'deliveries' },
  { kind: 'autocommit', table: 'messages' },
  { kind: 'autocommit', table: 'outbox' },
];

/** Postgres stores each write, and its writer never learns so. The usual checks judge the outcome. */
export const loseAnswers: Fault = async (scene) => {
  const { site, stream, ledger, random } = scene;
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const losses = TARGETS.flatMap((target) =>
    (['closing', 'silence'] as const).map((by) => ({ ...target, by })),
  );

  scene.note(`The answers to ${losses.length} stored writes are lost, by closing or by silence`);

  const outcomes = await disturb(scene, 'Postgres', async () => {
    using _feeding = setInterval(() => {
      for (const api of site.apis) void probe(scene, api);
      stream.add(scheduleText(site, ledger));
    }, FEED_EVERY_MS);

    return await Promise.all(
      random.shuffle(losses).map(async ({ kind, table, by }) => {
        const of = (write: StoredWrite): boolean =>
          write.kind === kind && write.tables.includes(table);
        const lost = await site.network.postgres.loseNextAnswer({ of, by, signal });

        return unless(lost !== null, `No ${kind} wrote to ${table}, so none was lost`);
      }),
    );
  });

  await awaitService(scene, 'Postgres', 'lost answers');

  return [
    {
      claim: 'Every kind of write met a lost answer',
      measured: `${outcomes.filter(({ length }) => length === 0).length} answers lost`,
      problems: unique(outcomes.flat()),
    },
  ];
};
