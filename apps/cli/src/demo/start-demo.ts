import { startSandbox } from '@fieldproof/sandbox/sandbox';
import { summariseError } from '@fieldproof/shared/base/kernel/log';
import { readPublicUrl } from '@fieldproof/shared/base/settings/site';
import { createSignInLink } from '@fieldproof/shared/org/sessions/sessions';
import { issueToken } from '@fieldproof/shared/org/sessions/tokens';
import type { Services } from '@fieldproof/shared/workflows/services';
import { readConfig } from '../config/config.ts';
import type { Env } from '../config/env.ts';
import { say } from '../output.ts';
import { apiLines } from '../runtime/banner.ts';
import { requireFreePort } from '../runtime/ports.ts';
import { runApi, runWorker } from '../runtime/roles.ts';
import { openServices } from '../runtime/services.ts';
import { callerOf } from './caller.ts';
import { demoEnv } from './env.ts';
import { loadHistory } from './history/history.ts';
import { createInbox } from './inbox.ts';
import { loadOrganisation } from './organisation.ts';
import { loadProposals } from './proposals.ts';
import { findDemoPeople } from './props.ts';
import { demoRoutes } from './routes.ts';
import { everyChannelEnv } from './sandbox-env.ts';
import { playVisit } from './story.ts';

async function tokenOf(services: Services, role: string): Promise<string> {
  const person = (await findDemoPeople(services.db)).find((candidate) => candidate.role === role);

  return person ? (await issueToken(services, person.id, 'api', 'Demo')).token : '';
}

async function sayHowToGoOn(services: Services, token: string, sandboxUrl: string): Promise<void> {
  const url = await readPublicUrl(services);

  say('', 'Sign in (each link works once):');

  for (const { id, role } of await findDemoPeople(services.db)) {
    say(`  ${role.padEnd(9)} ${(await createSignInLink(services, id)).url}`);
  }

  say(
    '',
    'Call the API:',
    `  curl -H "Authorization: Bearer ${token}" "${url}/v1/visits?limit=1"`,
    '',
    `  API docs  ${url}/docs`,
    `  Queues    ${url}/admin/queues (as the admin)`,
    `  Texts     ${sandboxUrl}`,
    '',
    'Ctrl-C stops it. The data is kept.',
  );
}

/** The whole service on a sample organisation, with sandbox providers. */
export async function startDemo(
  env: Env,
  cleanup: AsyncDisposableStack,
  signal: AbortSignal,
): Promise<void> {
  const sandbox = await startSandbox();
  cleanup.defer(() => sandbox.close());

  const config = readConfig({ ...demoEnv(env), ...everyChannelEnv(sandbox) });
  await requireFreePort(config.host, config.port);

  const services = await openServices(config, cleanup, { migrates: true, whenRunning: 'own' });
  const url = config.publicUrl;
  const inbox = createInbox();

  await loadOrganisation(services);
  await loadHistory(services);
  await loadProposals(services);
  await runWorker(services, cleanup);
  await runApi(services, config, cleanup, [demoRoutes(sandbox), inbox.routes]);
  sandbox.subscribe(url);

  say(
    ...(await apiLines(services, config)),
    '  SMS       A local sandbox: no text leaves this machine',
  );
  say('', 'One visit by a sample rep, through the public API:');

  const adminToken = await tokenOf(services, 'admin');
  const [rep, admin] = [callerOf(url, await tokenOf(services, 'rep')), callerOf(url, adminToken)];

  // The sample is there to be changed, and a change may well spoil the story.
  await playVisit({ url, rep, admin, sandbox, inbox, signal }).catch((error: unknown) => {
    if (!signal.aborted) say(`  The visit stopped here: ${summariseError(error).message}`);
  });

  if (!signal.aborted) await sayHowToGoOn(services, adminToken, sandbox.url);
}
