import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';

export const sendWebPushJob = defineJob({
  name: 'web-push.send',
  queue: 'reminders',
  payload: Type.Object({
    notificationId: Type.String(),
    subscriptionId: Type.String(),
    failureCount: Type.Integer(),
  }),
});
