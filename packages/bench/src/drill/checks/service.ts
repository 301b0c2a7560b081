import type { Ledger, Recovery, Server } from '../ledger.ts';
import { SERVICE_RETURN_MS } from '../limits.ts';
import { type Finding, inSeconds, unless } from './finding.ts';

function backInTime(server: Server, recoveries: Recovery[]): Finding {
  const limitMs = SERVICE_RETURN_MS[server];
  const describe = ({ fault, serviceMs }: Recovery): string =>
    `${fault} ${serviceMs === null ? 'never' : inSeconds(serviceMs)}`;

  return {
    claim: `Service is back within ${inSeconds(limitMs)} of ${server} being reachable`,
    measured: recoveries.map(describe).join(', '),
    problems: recoveries.flatMap((recovery) =>
      unless((recovery.serviceMs ?? Infinity) <= limitMs, `Too late: ${describe(recovery)}`),
    ),
  };
}

export function checkService({ recoveries }: Ledger): Finding[] {
  const byServer = Map.groupBy(recoveries, ({ server }) => server);

  return [...byServer].map(([server, own]) => backInTime(server, own));
}
