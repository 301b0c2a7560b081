import { t } from '@fieldproof/shared/contracts/words';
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
      <Notice icon="pin" title={t('Stores without a position load with no pin')}>
        <p>
          {t('Reps find them by search, and the first visit that a store’s code proves places it.')}
        </p>
        <Button size="small" onClick={() => onChange(false)}>
          {t('Require a position')}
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
      title={hasNoColumns ? t('This list has no positions') : t('Some rows have no position')}
    >
      <p>{t('These stores can be loaded with no pin, for their first visits to place them.')}</p>
      {hasNoColumns && <p>{t('If the file does hold coordinates, choose their columns below.')}</p>}
      <Button variant="primary" onClick={() => onChange(true)}>
        {t('Load them with no pin')}
      </Button>
    </Notice>
  );
}
