import { forgetCodeSends, forgetCodeSendsJob } from '@fieldproof/shared/codes/send-caps';
import { makeCheckpoint } from '@fieldproof/shared/evidence/checkpoints';
import { appendInboxJob, checkpointJob } from '@fieldproof/shared/evidence/jobs';
import { appendInbox } from '@fieldproof/shared/evidence/log';
import { flagVisits } from '@fieldproof/shared/flags/flag-visits';
import { reflagVisitsJob } from '@fieldproof/shared/flags/jobs';
import { remindJob } from '@fieldproof/shared/follow-ups/jobs';
import { remind } from '@fieldproof/shared/follow-ups/remind';
import { geocodeImportJob, geocodeNextRow } from '@fieldproof/shared/imports/geocoding';
import { retryExhausted } from '@fieldproof/shared/messages/exhausted';
import {
  exhaustedMessageJob,
  reviewMessagesJob,
  sendCodeJob,
  sendMessageJob,
} from '@fieldproof/shared/messages/jobs';
import { reviewMessages } from '@fieldproof/shared/messages/review';
import { createSender } from '@fieldproof/shared/messages/send';
import { inTransaction } from '@fieldproof/shared/outbox/unit-of-work';
import { retentionJob } from '@fieldproof/shared/privacy/jobs';
import { removeExpiredData } from '@fieldproof/shared/privacy/retention';
import { settleTrackJob } from '@fieldproof/shared/tracks/jobs';
import { settleTrack } from '@fieldproof/shared/tracks/settle';
import { settleJob } from '@fieldproof/shared/visits/jobs';
import { settle } from '@fieldproof/shared/visits/settle';
import { sendWebPushJob } from '@fieldproof/shared/web-push/jobs';
import { sendWebPush } from '@fieldproof/shared/web-push/send';
import { drainEndpoint } from '@fieldproof/shared/webhooks/drain';
import { drainEndpointJob } from '@fieldproof/shared/webhooks/jobs';
import { handle, type Handler, handleInSets, handleWith } from './handler.ts';

/** Every kind of job, and the code that runs it. */
export const HANDLERS: Handler[] = [
  handleInSets(settleJob, settle, { maxItems: 20 }),
  handleInSets(remindJob, remind, { maxItems: 500 }),

  handle(sendWebPushJob, sendWebPush),
  handle(drainEndpointJob, drainEndpoint),
  handleInSets(appendInboxJob, (deps) =>
    inTransaction(deps, (unit) => appendInbox(unit, deps.clock.now())),
  ),
  handle(checkpointJob, makeCheckpoint),
  handle(retentionJob, removeExpiredData),

  handle(settleTrackJob, (deps, { trackId }) => settleTrack(deps, trackId)),
  handle(reflagVisitsJob, (deps, { visitIds }) =>
    inTransaction(deps, (unit) => flagVisits(unit, visitIds)),
  ),

  handleWith(sendCodeJob, createSender),
  handleWith(sendMessageJob, createSender),
  handle(exhaustedMessageJob, retryExhausted),
  handle(reviewMessagesJob, reviewMessages),
  handle(forgetCodeSendsJob, forgetCodeSends),

  handle(geocodeImportJob, geocodeNextRow),
];
