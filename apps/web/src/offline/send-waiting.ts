import type { User } from '@fieldproof/shared/contracts/people';
import { api } from '../api/client.ts';
import { holdingCookie } from './cookie.ts';
import { type Database, databaseOf } from './database.ts';
import { queueForMovedPins } from './moved-pins.ts';
import { sendWaitingProposals } from './proposal-queue.ts';
import { sendRoutes } from './route-queue.ts';
import { noteAwaitedPoints, queueSecondTries } from './second-try.ts';
import { sendWaitingSkips } from './skip-queue.ts';
import { sendWaitingVisits } from './visit-queue.ts';

/** How long visits wait for a route that is slow to go up. */
const ROUTE_HEAD_START_MS = 5000;

async function isRouteWaiting(database: Database): Promise<boolean> {
  const days = await database.getAll('routes');

  return days.some(({ isSent }) => !isSent) || (await database.count('points')) > 0;
}

/** A route names no author, so the cookie must be theirs from its first request to its last. */
async function sendOwnRoutes(userId: string, database: Database): Promise<void> {
  await noteAwaitedPoints(database);

  await holdingCookie(async () => {
    if ((await isRouteWaiting(database)) && (await api.get<User>('/v1/me')).id !== userId) return;

    await sendRoutes(userId);
  });
}

/** The route goes first, since its points can stand in for a visit's coarse fix. */
export async function sendWaiting(userId: string, onVisitsAnswered?: () => void): Promise<void> {
  const database = await databaseOf(userId);
  const routes = sendOwnRoutes(userId, database);
  const routesSettled = Promise.allSettled([routes]);

  await Promise.race([
    routesSettled,
    new Promise((resolve) => setTimeout(resolve, ROUTE_HEAD_START_MS)),
  ]);
  await sendWaitingVisits(userId);
  onVisitsAnswered?.();

  await routesSettled;
  if (await queueSecondTries(database)) await sendWaitingVisits(userId);

  await sendWaitingProposals(userId);
  if (await queueForMovedPins(database)) await sendWaitingVisits(userId);

  await sendWaitingSkips(userId);

  // Its failure is still the caller's to show, and to try again after.
  await routes;
}
