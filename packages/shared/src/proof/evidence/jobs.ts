import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';

export const appendInboxJob = defineJob({
  name: 'evidence.append',
  queue: 'evidence',
  payload: Type.Object({}),
});

export const checkpointJob = defineJob({
  name: 'evidence.checkpoint',
  queue: 'evidence',
  payload: Type.Object({}),
  repeats: '* * * * *',
});
