import { Type } from 'typebox';
import { defineJob } from '../outbox/job.ts';

export const sendWebPushJob = defineJob({
  name: 'web-push.send',
  queue: 'reminders',
  payload: Type.Object({
    notificationId: Type.String(),
    subscriptionId: Type.String(),
    failureCount: Type.Integer(),
  }),
});
