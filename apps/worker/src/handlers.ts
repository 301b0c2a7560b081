import { visits } from '@fieldproof/shared/base/db/schema/visits';
import { anyOf } from '@fieldproof/shared/base/db/sets';
import { inTransaction } from '@fieldproof/shared/base/outbox/unit-of-work';
import { geocodeImportJob, geocodeNextRow } from '@fieldproof/shared/directory/imports/geocoding';
import { placeStoresJob } from '@fieldproof/shared/directory/retailers/jobs';
import { remindJob } from '@fieldproof/shared/field/follow-ups/jobs';
import { remind } from '@fieldproof/shared/field/follow-ups/remind';
import { fixAllDueDays, fixDaysJob } from '@fieldproof/shared/field/plans/fix';
import { afterTrackJob } from '@fieldproof/shared/field/tracks/jobs';
import { afterVisitJob } from '@fieldproof/shared/field/visits/jobs';
import { retryExhausted } from '@fieldproof/shared/messaging/messages/exhausted';
import {
  exhaustedMessageJob,
  lookUpOpenSendsJob,
  sendCodeJob,
  sendMessageJob,
  yesOrNoJob,
} from '@fieldproof/shared/messaging/messages/jobs';
import { lookUpOpenSends } from '@fieldproof/shared/messaging/messages/look-up';
import { sendWebPushJob } from '@fieldproof/shared/messaging/web-push/jobs';
import { sendWebPush } from '@fieldproof/shared/messaging/web-push/send';
import { drainEndpoint } from '@fieldproof/shared/messaging/webhooks/drain';
import { drainEndpointJob } from '@fieldproof/shared/messaging/webhooks/jobs';
import {
  flagOneSpotJob,
  judgeDaysJob,
  reflagVisitsJob,
  staffDeviceJob,
} from '@fieldproof/shared/oversight/flags/jobs';
import { judgeAgain, judgeDaysOf } from '@fieldproof/shared/oversight/flags/judge-days';
import { flagOneSpot } from '@fieldproof/shared/oversight/flags/one-spot';
import { checkPhoto, flagMissingPhotos } from '@fieldproof/shared/oversight/flags/photos';
import { flagEarlierVisits } from '@fieldproof/shared/oversight/flags/staff-devices';
import {
  tellOfNotStarted,
  tellOfNotStartedJob,
} from '@fieldproof/shared/oversight/reports/not-started';
import { answerByReply } from '@fieldproof/shared/oversight/spot-checks/answer';
import { askStore } from '@fieldproof/shared/oversight/spot-checks/ask';
import { askStoreJob } from '@fieldproof/shared/oversight/spot-checks/draw';
import { forgetCodeSends, forgetCodeSendsJob } from '@fieldproof/shared/proof/codes/send-caps';
import { makeCheckpoint } from '@fieldproof/shared/proof/evidence/checkpoints';
import { appendInboxJob, checkpointJob } from '@fieldproof/shared/proof/evidence/jobs';
import { appendInbox } from '@fieldproof/shared/proof/evidence/log';
import {
  checkPhotoJob,
  flagMissingPhotosJob,
  moveToBucketJob,
  removeFromBucketJob,
} from '@fieldproof/shared/proof/photos/jobs';
import { moveToBucket } from '@fieldproof/shared/proof/photos/move';
import { removeFromBucket } from '@fieldproof/shared/proof/photos/remove';
import { afterTrack } from '@fieldproof/shared/workflows/after-track/after-track';
import { afterVisits } from '@fieldproof/shared/workflows/after-visit/after-visit';
import { placeStores } from '@fieldproof/shared/workflows/placing/place-stores';
import { retentionJob } from '@fieldproof/shared/workflows/privacy/jobs';
import { removeExpiredData } from '@fieldproof/shared/workflows/privacy/retention';
import { createSender } from '@fieldproof/shared/workflows/sender';
import { handle, handleInSets, type Handler, handleWith } from './handler.ts';

/** Every kind of job, and the code that runs it. */
export const HANDLERS: Handler[] = [
  handleInSets(afterVisitJob, afterVisits, { maxItems: 20 }),
  handleInSets(placeStoresJob, (deps, jobs) =>
    placeStores(
      deps,
      jobs.flatMap(({ retailerIds }) => retailerIds),
    ),
  ),
  handle(flagOneSpotJob, (deps, { retailerIds }) => flagOneSpot(deps, retailerIds)),
  handle(checkPhotoJob, checkPhoto),
  handle(flagMissingPhotosJob, flagMissingPhotos),
  handle(moveToBucketJob, (deps, { photoId }) => moveToBucket(deps, photoId)),
  handle(removeFromBucketJob, removeFromBucket),
  handle(askStoreJob, askStore),
  handle(yesOrNoJob, answerByReply),
  handle(fixDaysJob, fixAllDueDays),
  handle(tellOfNotStartedJob, tellOfNotStarted),
  handleInSets(remindJob, remind, { maxItems: 500 }),

  handle(sendWebPushJob, sendWebPush),
  handle(drainEndpointJob, drainEndpoint),
  handleInSets(appendInboxJob, (deps) =>
    inTransaction(deps, (unit) => appendInbox(unit, deps.clock.now())),
  ),
  handle(checkpointJob, makeCheckpoint),
  handle(retentionJob, removeExpiredData),

  handle(afterTrackJob, (deps, { trackId }) => afterTrack(deps, trackId)),
  handleInSets(judgeDaysJob, (deps, jobs) =>
    judgeAgain(
      deps,
      jobs.flatMap(({ days }) => days),
    ),
  ),
  handle(reflagVisitsJob, (deps, { visitIds }) => judgeDaysOf(deps, anyOf(visits.id, visitIds))),
  handle(staffDeviceJob, flagEarlierVisits),

  handleWith(sendCodeJob, createSender),
  handleWith(sendMessageJob, createSender),
  handle(exhaustedMessageJob, retryExhausted),
  handle(lookUpOpenSendsJob, lookUpOpenSends),
  handle(forgetCodeSendsJob, forgetCodeSends),

  handle(geocodeImportJob, geocodeNextRow),
];
