import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { CameraButton } from '../../photos/camera.tsx';
import { PhotoStrip } from '../../photos/photo-strip.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { Draft, Terms } from './draft.ts';
import { needsPhoto, roomForPhotos } from './submission.ts';

export interface PhotoProps {
  draft: Draft;
  terms: Terms;
  onPhotos: (photos: string[]) => void;
}

export function VisitPhotos({
  draft,
  terms,
  onPhotos,
  onFailed,
}: PhotoProps & { onFailed?: () => void }): VNode {
  const { photos = [] } = draft;
  const isNeeded = needsPhoto(draft, terms);

  return (
    <>
      <PhotoStrip
        photos={photos}
        onRemove={(gone) => onPhotos(photos.filter((each) => each !== gone))}
      />
      {roomForPhotos(draft, terms) > 0 && (
        <CameraButton
          words={isNeeded ? t('Take a photo of the shop') : t('Add a photo')}
          isNext={isNeeded}
          onTaken={(sha256) => onPhotos([...photos, sha256])}
          onFailed={onFailed}
        />
      )}
    </>
  );
}

/** What stands in for the code, and what will come of it. */
export function PhotoProof({ onSkip, ...props }: PhotoProps & { onSkip: () => void }): VNode {
  const { draft, terms } = props;
  const box = useRef<HTMLDivElement>(null);
  const [hasFailed, setFailed] = useState(false);
  const way = draft.method === 'photo' ? 'photo' : terms.closedShop;
  const isSkipped = draft.method === 'none' && draft.skipsPhoto && !draft.photos?.length;

  // "Shop open? No" is answered further down the form.
  useEffect(() => box.current?.scrollIntoView({ block: 'nearest' }), [draft.method]);

  return (
    <div class="stack" ref={box}>
      {way === 'photo' && !isSkipped && (
        <small>{t('A photo of the shop, taken here, stands in for the code.')}</small>
      )}
      {way === 'gps' && (
        <small>{t('A closed shop needs no code. Your manager will see that.')}</small>
      )}
      {(way === 'attempt' || isSkipped) && (
        <Notice tone="warn" title={t('This will not count as a visit')}>
          {t('With no code, it is kept as an attempt, which your manager can excuse.')}
        </Notice>
      )}
      <VisitPhotos {...props} onFailed={() => setFailed(true)} />
      {hasFailed && draft.method === 'none' && needsPhoto(draft, terms) && (
        <Button size="small" onClick={onSkip}>
          {t('Go on without a photo')}
        </Button>
      )}
    </div>
  );
}
