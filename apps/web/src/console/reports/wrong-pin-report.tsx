import type { WrongPin } from '@fieldproof/shared/contracts/reports';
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
    distanceMeters !== undefined && `${formatMeters(distanceMeters)} away`,
  );
}

export function WrongPinReport(): VNode {
  return (
    <StoreReport<WrongPin>
      path="/v1/reports/wrong-pins"
      about="Several reps were refused at the same spot, so that is probably where the store is."
      allClear="No pin looks wrong"
      filters={<ExactFilter name="minReps" label="Fewest reps" type="number" fallback="2" />}
      hrefOf={editorOf}
      columns={[
        { header: 'Reps', kind: 'number', cell: (pin) => pin.reps },
        { header: 'Refusals', kind: 'number', cell: (pin) => pin.attempts },
        { header: 'Refused at', kind: 'labelled', cell: spotOf },
        { header: 'Latest', kind: 'labelled', cell: (pin) => <Time at={pin.lastRefusedAt} /> },
        {
          header: 'Map',
          kind: 'buttons',
          cell: (pin) => (
            <LinkButton size="small" icon="pin" href={editorOf(pin)}>
              See on the map
            </LinkButton>
          ),
        },
      ]}
    />
  );
}
