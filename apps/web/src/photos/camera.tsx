import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useAction } from '../api/use-action.ts';
import { keepPhoto } from '../offline/photo-store.ts';
import { useUser } from '../shell/session.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { captureFrame, closeCamera, openCamera } from './capture.ts';

interface CameraProps {
  onTaken: (sha256: string) => void;
  /** The camera would not open. */
  onFailed?: () => void;
}

function Viewfinder({ onTaken, onFailed }: CameraProps): VNode {
  const user = useUser();
  const video = useRef<HTMLVideoElement>(null);
  const [state, setState] = useState<'opening' | 'live' | 'blocked' | 'missing'>('opening');

  useEffect(() => {
    const opening = openCamera();

    opening.then(
      (stream) => video.current && (video.current.srcObject = stream),
      (error: Error) => {
        setState(error.name === 'NotAllowedError' ? 'blocked' : 'missing');
        onFailed?.();
      },
    );

    return () => void opening.then(closeCamera, () => undefined);
  }, []);

  const take = useAction(async () => {
    if (video.current) onTaken(await keepPhoto(user.id, await captureFrame(video.current)));
  });

  if (state === 'blocked') {
    return (
      <Notice tone="bad" title={t('The camera is blocked')}>
        {t('Tap the icon beside the address, allow the camera, and try again.')}
      </Notice>
    );
  }

  if (state === 'missing') {
    return (
      <Notice tone="bad" title={t('The camera would not open')}>
        {t('Close any other app that uses it, and try again.')}
      </Notice>
    );
  }

  return (
    <>
      <video
        ref={video}
        class="viewfinder"
        autoplay
        muted
        playsInline
        onPlaying={() => setState('live')}
      />
      <ErrorNotice error={take.error} />
      <Button
        variant="primary"
        size="large"
        icon="camera"
        disabled={state !== 'live'}
        busy={take.busy}
        onClick={take.run}
      >
        {t('Take the photo')}
      </Button>
    </>
  );
}

/** A camera inside the page. There is no file input, which would open the gallery. */
export function CameraButton({
  words,
  isNext,
  onTaken,
  onFailed,
}: CameraProps & { words: string; isNext?: boolean }): VNode {
  const [isOpen, setOpen] = useState(false);

  return (
    <>
      <Button
        icon="camera"
        variant={isNext ? 'primary' : 'secondary'}
        onClick={() => setOpen(true)}
      >
        {words}
      </Button>
      {isOpen && (
        <Dialog title={words} onClose={() => setOpen(false)}>
          <Viewfinder
            onFailed={onFailed}
            onTaken={(sha256) => {
              setOpen(false);
              onTaken(sha256);
            }}
          />
        </Dialog>
      )}
    </>
  );
}
