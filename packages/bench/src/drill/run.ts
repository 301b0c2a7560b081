import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { judgeAftermath } from './aftermath.ts';
import { checkAnswers } from './checks/answers.ts';
import { type Finding, isHeld } from './checks/finding.ts';
import { checkHealth } from './checks/health.ts';
import { checkService } from './checks/service.ts';
import { type Form, planFaults } from './faults/plan.ts';
import { requireRunning, type Scene } from './faults/scene.ts';
import { breakSweep } from './faults/triggers.ts';
import { watchHealth } from './health-watch.ts';
import { emptyLedger } from './ledger.ts';
import { addOrganisation } from './organisation.ts';
import { seededRandomFor } from './seeded-random.ts';
import { copyLogs, openSite, type Site } from './site.ts';
import { startStream } from './traffic/stream.ts';

export interface Drill {
  seed: number;
  form: Form;
  /** Gets the processes' logs if the drill fails. */
  logFolder: string;
  note: Scene['note'];
}

async function exercise(
  cleanup: AsyncDisposableStack,
  site: Site,
  { seed, form, note }: Drill,
): Promise<Finding[]> {
  if (form.breaksSweep) await breakSweep(site.cluster.postgres);

  const ledger = emptyLedger();
  const organisation = await addOrganisation(site);
  const health = await watchHealth(cleanup, site);
  const stream = startStream(cleanup, seed, { site, organisation, ledger });
  const scene = { site, stream, ledger, health, note, random: seededRandomFor(seed, 'faults') };
  const processes = [...site.apis, ...site.workers];
  const meanwhile: Finding[] = [];

  for (const fault of planFaults(form, scene.random)) {
    await sleep(scene.random.between(0.5, 3) * SECOND_MS);
    requireRunning(processes);
    meanwhile.push(...(await fault(scene)));
  }

  note('All is mended; waiting for the work to finish');

  const afterwards = await judgeAftermath(scene, organisation);
  requireRunning(processes);

  const { exchanges } = site.client;

  return [
    ...afterwards,
    ...meanwhile,
    ...checkService(ledger),
    ...checkHealth(ledger, health.answers, exchanges),
    ...checkAnswers(ledger, exchanges),
  ];
}

/** One seed, on an installation of its own that is gone again afterwards. */
export async function runDrill(cleanup: AsyncDisposableStack, drill: Drill): Promise<Finding[]> {
  await using own = cleanup.use(new AsyncDisposableStack());

  const site = await openSite(own, drill.form.queue);
  const findings = await exercise(own, site, drill).catch((error: unknown) => [
    { claim: 'The drill runs to its end', problems: [String(error)] },
  ]);

  if (!own.disposed && !findings.every(isHeld)) copyLogs(site, drill.logFolder);

  return findings;
}
