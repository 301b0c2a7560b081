import type { WrongPin } from '@fieldproof/shared/contracts/reports';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { withQuery } from '../../api/client.ts';
import { LinkButton } from '../../ui/button.tsx';
import { formatMeters } from '../../ui/format.ts';
import { ExactFilter } from '../parts/filters.tsx';
import { Time } from '../parts/time.tsx';
import { formatPoint, joined } from '../parts/words.ts';
import { StoreReport } from './store-report.tsx';

function editorOf(pin: WrongPin): string {
  return withQuery(`/console/stores/${pin.retailerId}`, {
    suggested: `${pin.suggestedLatitude},${pin.suggestedLongitude}`,
  });
}

function spotOf({ suggestedLatitude, suggestedLongitude, distanceMeters }: WrongPin): string {
  return joined(
    formatPoint({ latitude: suggestedLatitude, longitude: suggestedLongitude }),
    distanceMeters !== undefined &&
      t('{distanceMeters} away', { distanceMeters: formatMeters(distanceMeters) }),
  );
}

export function WrongPinReport(): VNode {
  return (
    <StoreReport<WrongPin>
      path="/v1/reports/wrong-pins"
      about={t(
        'Several reps were refused at the same spot, so that is probably where the store is.',
      )}
      allClear={t('No pin looks wrong')}
      filters={<ExactFilter name="minReps" label={t('Fewest reps')} type="number" fallback="2" />}
      hrefOf={editorOf}
      columns={[
        { header: t('Reps'), kind: 'number', cell: (pin) => pin.reps },
        { header: t('Refusals'), kind: 'number', cell: (pin) => pin.attempts },
        { header: t('Refused at'), kind: 'labelled', cell: spotOf },
        { header: t('Latest'), kind: 'labelled', cell: (pin) => <Time at={pin.lastRefusedAt} /> },
        {
          header: t('Map'),
          kind: 'buttons',
          cell: (pin) => (
            <LinkButton size="small" icon="pin" href={editorOf(pin)}>
              {t('See on the map')}
            </LinkButton>
          ),
        },
      ]}
    />
  );
}
