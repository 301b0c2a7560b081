import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';
import { Id } from '../../contracts/primitives.ts';

/** For stores at which visits wait for a pin. Apart from `visits.settle`, since it takes the directory's lock. */
export const placeStoresJob = defineJob({
  name: 'retailers.place',
  queue: 'visits',
  payload: Type.Object({ retailerIds: Type.Array(Id) }),
});
