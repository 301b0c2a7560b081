import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';
import { Sha256 } from '../../contracts/photos.ts';
import { Id } from '../../contracts/primitives.ts';

/** Promised when a photo arrives and when its visit does, so the later of the two sees both. */
export const checkPhotoJob = defineJob({
  name: 'photos.check',
  queue: 'photos',
  payload: Type.Object({ sha256: Sha256, userId: Id }),
});

export const flagMissingPhotosJob = defineJob({
  name: 'photos.flag-missing',
  queue: 'upkeep',
  payload: Type.Object({}),
  repeats: '*/30 * * * * *',
});

export const moveToBucketJob = defineJob({
  name: 'photos.move',
  queue: 'photos',
  payload: Type.Object({ photoId: Id }),
});

export const removeFromBucketJob = defineJob({
  name: 'photos.remove',
  queue: 'photos',
  payload: Type.Object({ photoIds: Type.Array(Id) }),
});
