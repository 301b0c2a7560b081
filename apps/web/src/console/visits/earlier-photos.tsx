import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { hashesOf, PhotoStrip } from '../../photos/photo-strip.tsx';

/** What a reused photo is said to be a copy of, where the reader may see that visit. */
export function EarlierPhotos({ visit }: { visit: Visit }): VNode | null {
  const id = visit.flagDetails['photo_reused']?.params['visitId'];
  const earlier = useResource<Visit>(typeof id === 'string' ? `/v1/visits/${id}` : null).data;

  if (!earlier) return null;

  return (
    <section class="stack" aria-label={t('The earlier visit')}>
      <a href={`/console/visits/${earlier.id}`}>{t('The earlier visit')}</a>
      <PhotoStrip photos={hashesOf(earlier)} />
    </section>
  );
}
