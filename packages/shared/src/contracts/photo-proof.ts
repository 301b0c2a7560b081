import type { PinStatus } from './retailers.ts';

// Apart from the schemas, so that the web app loads none.

export const MAX_PHOTOS_PER_VISIT = 6;

export const PHOTO_PROOF_CHOICES = ['never', 'whenNoCode', 'always'] as const;

export type PhotoProofChoice = (typeof PHOTO_PROOF_CHOICES)[number];

/** Whether a photo may stand in for the code. `hasNoCode`: the shop is closed, or can give none. */
export function allowsPhotoProof(
  store: { photoProof?: PhotoProofChoice | null; pinStatus?: PinStatus },
  settings: { photoProof?: PhotoProofChoice },
  hasNoCode: boolean,
): boolean {
  const choice = store.photoProof ?? settings.photoProof;

  // Without a fence, the code is a visit's only proof.
  if ((store.pinStatus ?? 'confirmed') !== 'confirmed') return false;

  return choice === 'always' || (choice === 'whenNoCode' && hasNoCode);
}
