import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';
import { Id } from '../../contracts/primitives.ts';

/** For days that another day has shown something about. */
export const judgeDaysJob = defineJob({
  name: 'flags.judge-days',
  queue: 'visits',
  payload: Type.Object({ days: Type.Array(Type.Object({ repId: Id, date: Type.String() })) }),
});

/** The same for the days of some visits. Only an earlier release promises it. */
export const reflagVisitsJob = defineJob({
  name: 'visit.reflag',
  queue: 'visits',
  payload: Type.Object({ visitIds: Type.Array(Id) }),
});

export const flagOneSpotJob = defineJob({
  name: 'flags.one-spot',
  queue: 'visits',
  payload: Type.Object({ retailerIds: Type.Array(Id) }),
});

/** For an authenticator whose device has turned out to be one of staff. */
export const staffDeviceJob = defineJob({
  name: 'flags.staff-device',
  queue: 'visits',
  payload: Type.Object({ authenticatorId: Id, retailerId: Id }),
});
