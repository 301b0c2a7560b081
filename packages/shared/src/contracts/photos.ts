import { type Static, Type } from 'typebox';
import { PHOTO_PROOF_CHOICES } from './photo-proof.ts';
import { Id, Instant, OneOf } from './primitives.ts';

export const MAX_PHOTO_BYTES = 5 * 1024 * 1024;

const SHA256_PATTERN = '^[0-9a-f]{64}$';

export const Sha256 = Type.String({
  pattern: SHA256_PATTERN,
  description: 'Of the JPEG’s bytes, in lower-case hex.',
});

export const PhotoName = Type.Object({ sha256: Sha256 });
export type PhotoName = Static<typeof PhotoName>;

export const PhotoProof = OneOf(PHOTO_PROOF_CHOICES, {
  description:
    'Where a photo may stand in for the code. `whenNoCode`: at a closed shop, or a store with no working way to give one.',
});

export const Photo = Type.Object({
  sha256: Sha256,
  sizeBytes: Type.Integer(),
  uploadedAt: Instant,
});
export type Photo = Static<typeof Photo>;

export const PhotoUploadQuery = Type.Object({
  authorId: Type.Optional({ ...Id, description: 'Who took it. Nobody else can send it.' }),
});

export const PhotoQuery = Type.Object({ size: Type.Optional(OneOf(['full', 'thumb'])) });
