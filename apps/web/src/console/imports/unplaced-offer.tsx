import type { VNode } from 'preact';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { Run } from './use-import.ts';

export function lacksPositionColumns({ error }: Run): boolean {
  return error?.problem.reason?.startsWith('missing_column.position') ?? false;
}

interface UnplacedOfferProps {
  run: Run;
  isTaken: boolean;
  onChange: (isTaken: boolean) => void;
}

/** Most lists have no coordinates, and that is no reason to refuse them. */
export function UnplacedOffer({ run, isTaken, onChange }: UnplacedOfferProps): VNode | null {
  if (isTaken) {
    return (
      <Notice icon="pin" title="Stores without a position load with no pin">
        <p>Reps find them by search, and the first visit that a store’s code proves places it.</p>
        <Button size="small" onClick={() => onChange(false)}>
          Require a position
        </Button>
      </Notice>
    );
  }

  const hasNoColumns = lacksPositionColumns(run);
  const hasBareRows = run.summary?.problems.some(({ code }) => code === 'coordinates_required');
  if (!hasNoColumns && !hasBareRows && !run.summary?.geocoding) return null;

  return (
    <Notice
      tone="warn"
      icon="pin"
      title={hasNoColumns ? 'This list has no positions' : 'Some rows have no position'}
    >
      <p>These stores can be loaded with no pin, for their first visits to place them.</p>
      {hasNoColumns && <p>If the file does hold coordinates, choose their columns below.</p>}
      <Button variant="primary" onClick={() => onChange(true)}>
        Load them with no pin
      </Button>
    </Notice>
  );
}
