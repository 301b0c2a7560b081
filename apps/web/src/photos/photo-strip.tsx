import type { PhotoName } from '@fieldproof/shared/contracts/photos';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useLoad } from '../api/use-resource.ts';
import { readKeptPhoto } from '../offline/photo-store.ts';
import { useUser } from '../shell/session.ts';
import { Button } from '../ui/button.tsx';
import './photos.css';

/** From this phone while it is still here, and else from the server. Undefined until that is known. */
function usePhotoUrl(sha256: string): string | undefined {
  const { id } = useUser();

  const { data: url } = useLoad(sha256, async () => {
    const kept = await readKeptPhoto(id, sha256).catch(() => undefined);

    return kept
      ? URL.createObjectURL(new Blob([kept.jpeg], { type: 'image/jpeg' }))
      : `/v1/photos/${sha256}?size=thumb`;
  });

  useEffect(() => () => url && URL.revokeObjectURL(url), [url]);

  return url;
}

function Thumbnail({ sha256, number }: { sha256: string; number: number }): VNode | null {
  const url = usePhotoUrl(sha256);
  const [isAbsent, setAbsent] = useState(false);

  if (isAbsent) return <small>{t('Not here yet, or no longer kept')}</small>;
  if (!url) return null;

  return (
    <a href={url.split('?')[0]} target="_blank">
      <img src={url} alt={t('Photo {number}', { number })} onError={() => setAbsent(true)} />
    </a>
  );
}

interface PhotoStripProps {
  photos: string[];
  onRemove?: (sha256: string) => void;
}

export function PhotoStrip({ photos, onRemove }: PhotoStripProps): VNode | null {
  if (photos.length === 0) return null;

  return (
    <ul class="photo-strip">
      {photos.map((sha256, index) => (
        <li key={sha256}>
          <Thumbnail sha256={sha256} number={index + 1} />
          {onRemove && (
            <Button
              size="small"
              icon="trash"
              label={t('Remove photo {number}', { number: index + 1 })}
              onClick={() => onRemove(sha256)}
            />
          )}
        </li>
      ))}
    </ul>
  );
}

export function hashesOf({ photos }: { photos?: PhotoName[] | null }): string[] {
  return (photos ?? []).map(({ sha256 }) => sha256);
}
