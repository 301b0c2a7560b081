import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';

export const retentionJob = defineJob({
  name: 'privacy.retention',
  queue: 'upkeep',
  payload: Type.Object({}),
  repeats: '17 22 * * *',
});
