import { MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { inChunks } from '@fieldproof/shared/base/kernel/lists';
import { seededRandomFor } from '../../drill/seeded-random.ts';
import { type Day, type Scene, timeOn } from '../scene.ts';
import { type FieldApp, openFieldApp, type Verdict } from './field-app.ts';
import { openOffice } from './office.ts';
import { openProduct, type Product } from './product.ts';
import { syncsOf } from './syncs.ts';

/** Long enough before the first day that no store is new. */
const SET_UP_MS = timeOn(-365, 12);

const TEXT_WAIT_MS = 20 * SECOND_MS;
const SIDE_BY_SIDE = 24;

export interface Outcome {
  scene: Scene;
  day: Day;
  verdicts: Verdict[];
}

interface Step {
  atMs: number;
  isSync?: true;
  run(): Promise<void>;
}

interface Staged {
  steps: Step[];
  apps: { scene: Scene; day: Day; app: FieldApp }[];
}

async function mapSideBySide<Item, Value>(
  items: Item[],
  run: (item: Item) => Promise<Value>,
): Promise<Value[]> {
  const values: Value[] = [];

  for (const chunk of inChunks(items, SIDE_BY_SIDE))
    values.push(...(await Promise.all(chunk.map(run))));

  return values;
}

async function stage(product: Product, scene: Scene, seed: number): Promise<Staged> {
  const random = seededRandomFor(seed, `syncs ${scene.kind} ${scene.round}`);
  const office = await openOffice(product, scene);
  const apps = scene.days.map((day) => ({ scene, day, app: openFieldApp(product, office, day) }));

  const steps: Step[] = [
    ...(scene.changes ?? []).map((change) => ({
      atMs: change.atMs,
      run: () => office.apply(change),
    })),
    ...office.stores.flatMap((store) =>
      store.enrolledAtMs ? [{ atMs: store.enrolledAtMs, run: () => office.enrol(store) }] : [],
    ),
  ];

  for (const { day, app } of apps) {
    for (const call of day.calls.filter(({ store }) => store.phoneOwner)) {
      steps.push({ atMs: call.location.atMs - TEXT_WAIT_MS, run: () => app.askForCode(call) });
    }

    for (const sync of syncsOf(random, day)) {
      steps.push({ atMs: sync.atMs, isSync: true, run: () => app.sync(sync) });
    }
  }

  return { steps, apps };
}

/** Plays all scenes on one clock, in a new database on the testkit's Postgres. */
export async function play(scenes: Scene[], seed: number): Promise<Outcome[]> {
  await using cleanup = new AsyncDisposableStack();
  const product = await openProduct(cleanup, new Date(SET_UP_MS));
  const staged = await mapSideBySide(scenes, (scene) => stage(product, scene, seed));
  const steps = staged.flatMap((one) => one.steps).toSorted((one, other) => one.atMs - other.atMs);

  for (const [atMs, due] of Map.groupBy(steps, (step) => step.atMs)) {
    product.clock.set(new Date(atMs));
    await mapSideBySide(due, (step) => step.run());

    if (due.some((step) => step.isSync)) {
      await product.runDueJobs();

      // A flag is promised within a minute of the data that shows it.
      product.clock.advance(MINUTE_MS);
      await product.runDueJobs();
    }
  }

  const counted = staged
    .flatMap(({ apps }) => apps)
    .filter(({ day }) => day.truth !== 'background');

  return await mapSideBySide(counted, async ({ scene, day, app }) => ({
    scene,
    day,
    verdicts: await app.readVerdicts(),
  }));
}
