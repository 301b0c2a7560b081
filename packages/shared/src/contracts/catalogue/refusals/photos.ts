import { t } from '../../words.ts';
import type { RefusalEntries } from './entry.ts';

export const PHOTO_REFUSALS = {
  photo_required: {
    status: 422,
    says: () => t('A visit that is proved by a photo needs at least one in `photos`.'),
  },
  'code_required.photo_not_allowed': {
    status: 422,
    says: () => t('A photo cannot prove this visit. It needs the store’s code.'),
  },
  photo_mismatch: {
    status: 422,
    says: () =>
      t('The body’s SHA-256 is not the one in the path. Send the same bytes that were hashed.'),
  },
  photo_unreadable: {
    status: 422,
    says: ({ maxMegapixels }: { maxMegapixels: number }) =>
      t('The body is not a whole JPEG of at most {maxMegapixels} megapixels.', { maxMegapixels }),
  },
  'wrong_author.photo': {
    status: 403,
    says: () => t('Someone else took this photo. It can be sent once they sign in again.'),
  },
  'too_many_photos.day': {
    status: 429,
    says: () => t('You have sent as many photos as one person may in a day. Send the rest later.'),
  },
  'too_many_photos.unclaimed': {
    status: 429,
    says: () => t('Too many of your photos belong to no visit yet. Send their visits first.'),
  },
  photo_store_unavailable: {
    status: 503,
    says: () =>
      t('This photo is in the bucket, which cannot be read just now. Check PHOTO_S3_URL.'),
  },
} satisfies RefusalEntries;
