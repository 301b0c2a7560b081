import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { unique } from '@fieldproof/shared/base/kernel/lists';
import type { StoredWrite } from '@fieldproof/testkit/lost-answers';
import { unless } from '../checks/finding.ts';
import { disturb } from './outage.ts';
import { type Fault, midBurst } from './scene.ts';
import { awaitService } from './service.ts';

const PATIENCE_MS = 45 * SECOND_MS;
const CODE_EVERY_MS = 3 * SECOND_MS;
const MANNERS = ['closing', 'silence'] as const;

/** A write is known by the tables that it touches, and one that it does not. */
interface Target extends StoredWrite {
  what: string;
  without?: string;
}

/** Each loses one answer by a closed connection, and one by silence. */
const TARGETS: Target[] = [
  { what: 'a visit', kind: 'commit', tables: ['visits'], without: 'deliveries' },
  { what: 'the processing of a visit', kind: 'commit', tables: ['visits', 'deliveries'] },
  { what: 'a store code', kind: 'commit', tables: ['code_sends'] },
  { what: 'a reminder', kind: 'commit', tables: ['notifications'] },
  { what: 'a new text', kind: 'commit', tables: ['messages', 'outbox'], without: 'notifications' },
  { what: 'the claim of a text', kind: 'commit', tables: ['messages'], without: 'outbox' },
  { what: 'the status of a text', kind: 'autocommit', tables: ['messages'] },
  { what: 'a push', kind: 'autocommit', tables: ['deliveries'] },
  { what: 'the end of a job', kind: 'autocommit', tables: ['outbox'] },
];

function matches({ kind, tables, without = '' }: Target, write: StoredWrite): boolean {
  const touches = (table: string): boolean => write.tables.includes(table);

  return write.kind === kind && tables.every(touches) && !touches(without);
}

/** Postgres stores each write, and its writer never learns so. The usual checks judge the outcome. */
export const loseAnswers: Fault = async (scene) => {
  const { site, stream, random } = scene;
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const losses = TARGETS.flatMap((target) => MANNERS.map((by) => ({ ...target, by })));

  scene.note(`The answers to ${losses.length} stored writes are lost, by closing or by silence`);

  const outcomes = await disturb(scene, 'Postgres', async () => {
    const lost = random.shuffle(losses).map(async ({ by, ...target }) => {
      const of = (write: StoredWrite): boolean => matches(target, write);
      const write = await site.network.postgres.loseNextAnswer({ of, by, signal });

      return unless(write !== null, `No ${target.kind} of ${target.what} came by`);
    });

    // The steady traffic asks for too few codes, and one may fail with a neighbour's connection.
    const asking = setInterval(() => stream.add(stream.reps.askForCode()), CODE_EVERY_MS);

    try {
      await midBurst(scene, site.apis);

      return await Promise.all(lost);
    } finally {
      clearInterval(asking);
    }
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
