import type { RefusalEntries } from './entry.ts';

export const PHOTO_REFUSALS = {
  photo_required: {
    status: 422,
    says: () => 'A visit that is proved by a photo needs at least one in `photos`.',
  },
  'code_required.photo_not_allowed': {
    status: 422,
    says: () => 'A photo cannot prove this visit. It needs the store’s code.',
  },
  photo_mismatch: {
    status: 422,
    says: () =>
      'The body’s SHA-256 is not the one in the path. Send the same bytes that were hashed.',
  },
  photo_unreadable: {
    status: 422,
    says: ({ maxMegapixels }: { maxMegapixels: number }) =>
      `The body is not a whole JPEG of at most ${maxMegapixels} megapixels.`,
  },
  'wrong_author.photo': {
    status: 403,
    says: () => 'Someone else took this photo. It can be sent once they sign in again.',
  },
  'too_many_photos.day': {
    status: 429,
    says: () => 'You have sent as many photos as one person may in a day. Send the rest later.',
  },
  'too_many_photos.unclaimed': {
    status: 429,
    says: () => 'Too many of your photos belong to no visit yet. Send their visits first.',
  },
  photo_store_unavailable: {
    status: 503,
    says: () => 'This photo is in the bucket, which cannot be read just now. Check PHOTO_S3_URL.',
  },
} satisfies RefusalEntries;
