import { unwrap } from '@fieldproof/api/http/problems';
import { addMs, DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { changeSettings } from '@fieldproof/shared/base/settings/settings';
import { createRetailer } from '@fieldproof/shared/directory/retailers/edit';
import { createUser } from '@fieldproof/shared/directory/staff/edit';
import { saveRegion } from '@fieldproof/shared/org/areas/regions';
import { OPERATOR } from '@fieldproof/shared/org/people/actor';
import { listUsers } from '@fieldproof/shared/org/people/users';
import { enrolInPerson } from '@fieldproof/shared/proof/enrolment/enrol';
import type { Services } from '@fieldproof/shared/workflows/services';
import { PHOTO_STORE_CODES } from './history/extras.ts';
import {
  SAMPLE_ADMIN,
  SAMPLE_PEOPLE,
  SAMPLE_REGIONS,
  SAMPLE_SETTINGS,
  SAMPLE_STORES,
} from './sample.ts';

/** Before the demo's history begins. */
const FOUNDED_MS_AGO = 30 * DAY_MS;

/** The last is the sample rep's. It was never asked, so a visitor's photo there brings a spot check. */
const TAKES_PHOTOS = [...PHOTO_STORE_CODES, 'R-4'];

/** Loads the sample organisation once. The admin is stored last, and so marks it as whole. */
export async function loadOrganisation(services: Services): Promise<void> {
  const admins = unwrap(await listUsers(services.db, { email: SAMPLE_ADMIN.email }));
  if (admins.data.length > 0) return;

  const deps = { ...services, clock: { now: () => addMs(services.clock.now(), -FOUNDED_MS_AGO) } };

  unwrap(await changeSettings(deps, SAMPLE_SETTINGS));

  for (const region of SAMPLE_REGIONS) await saveRegion(deps, region);

  // What an interrupted start left behind is refused as a repeat, which is all it needs.
  for (const store of SAMPLE_STORES) {
    const photoProof = TAKES_PHOTOS.includes(store.code ?? '') ? 'always' : null;

    await createRetailer(deps, OPERATOR, { ...store, photoProof });
    unwrap(await enrolInPerson(deps, OPERATOR, `code:${store.code}`));
  }

  for (const person of SAMPLE_PEOPLE) await createUser(deps, person);
}
