import { randomUUID } from 'node:crypto';
import { unwrap } from '@fieldproof/api/http/problems';
import { authenticators } from '@fieldproof/shared/base/db/schema/authenticators';
import { users } from '@fieldproof/shared/base/db/schema/people';
import { addDays, localDateOf } from '@fieldproof/shared/base/kernel/calendar';
import { addMs, DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { only } from '@fieldproof/shared/base/kernel/lists';
import { createRetailer } from '@fieldproof/shared/directory/retailers/edit';
import { toSubmission } from '@fieldproof/shared/field/visits/submission';
import { submitVisits } from '@fieldproof/shared/field/visits/submit';
import { OPERATOR } from '@fieldproof/shared/org/people/actor';
import { enrolInPerson } from '@fieldproof/shared/proof/enrolment/enrol';
import type { Services } from '@fieldproof/shared/workflows/services';
import { eq } from 'drizzle-orm';
import { handOverJobs, runDueJobs, servicesAt } from './history/jobs.ts';
import { sampleTime } from './history/rounds.ts';
import { authenticatorCodeAt } from './props.ts';
import { FIRST_CALLS, type FirstCall, SAMPLE_SETTINGS } from './sample.ts';

async function playCall(
  services: Services,
  { store, time, location }: FirstCall,
  date: string,
): Promise<void> {
  const { db, keys } = services;
  const at = sampleTime(date, time);
  const dayBefore = servicesAt(services, addMs(at, -DAY_MS));

  // An interrupted start may have got this far.
  const created = await createRetailer(dayBefore, OPERATOR, store);
  if (!created.ok) return;

  const retailerId = created.value.id;
  unwrap(await enrolInPerson(dayBefore, OPERATOR, retailerId));

  const rep = only(await db.select().from(users).where(eq(users.email, store.repEmail)));
  const { sealedSecret } = only(
    await db.select().from(authenticators).where(eq(authenticators.retailerId, retailerId)),
  );

  const submission = toSubmission(keys, rep, {
    id: randomUUID(),
    retailerId,
    capturedAt: at.toISOString(),
    location: { ...location, fixedAt: at.toISOString() },
    proof: { type: 'authenticator', code: authenticatorCodeAt(keys, sealedSecret, at.getTime()) },
    shopOpen: true,
    orderPlaced: true,
  });

  unwrap(only(await submitVisits(servicesAt(services, at), [submission])));
}

/** Yesterday evening's first visits to stores with no pin, whose pins now wait for a manager. */
export async function loadPlacedPins(services: Services): Promise<void> {
  const now = services.clock.now();
  const yesterday = addDays(localDateOf(now, SAMPLE_SETTINGS.timeZone), -1);

  for (const call of FIRST_CALLS) await playCall(services, call, yesterday);

  await runDueJobs(servicesAt(services, now));
  await handOverJobs(services);
}
