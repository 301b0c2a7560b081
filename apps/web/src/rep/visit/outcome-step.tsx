import { VISIT_TEXTS } from '@fieldproof/shared/contracts/visit-fields';
import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { Button } from '../../ui/button.tsx';
import { Choice, TextArea, TextField } from '../../ui/form.tsx';
import { addDays, dateOf, formatDate } from '../../ui/format.ts';
import { nextPlannedDate } from '../plan/stops.ts';
import { usePlanDays } from '../plan/use-plan.ts';
import type { Draft } from './draft.ts';
import { Step } from './step.tsx';

const YES_NO = [
  [true, t('Yes')],
  [false, t('No')],
] as const;

const USUAL_GAPS = [
  [1, t('Tomorrow')],
  [7, t('1 week')],
  [14, t('2 weeks')],
] as const;

const MAX_GAP_DAYS = 730;

interface OutcomeStepProps {
  draft: Draft;
  /** A preview of the form has none. */
  storeId?: string;
  storeTimeZone: string;
  onChange: (changes: Partial<Draft>) => void;
  children?: ComponentChildren;
}

function FollowUpFields({ draft, storeId = '', storeTimeZone, onChange }: OutcomeStepProps): VNode {
  const day = dateOf(new Date(draft.capturedAt ?? Date.now()), storeTimeZone);
  const planned = nextPlannedDate(usePlanDays(), storeId, day);

  return (
    <>
      <TextArea
        label={t('Products required')}
        rows={2}
        maxLength={VISIT_TEXTS.productsRequired.maxLength}
        value={draft.productsRequired}
        onChange={(productsRequired) => onChange({ productsRequired })}
      />
      <TextField
        label={t('Next visit date')}
        hint={t('Required. You will be reminded on that day.')}
        type="date"
        required
        min={day}
        max={addDays(day, MAX_GAP_DAYS)}
        value={draft.nextVisitDate}
        onChange={(nextVisitDate) => onChange({ nextVisitDate })}
      />
      <div class="row">
        {planned && (
          <Button size="small" icon="calendar" onClick={() => onChange({ nextVisitDate: planned })}>
            {t('As planned: {planned}', { planned: formatDate(planned) })}
          </Button>
        )}
        {USUAL_GAPS.map(([days, words]) => (
          <Button
            key={days}
            size="small"
            onClick={() => onChange({ nextVisitDate: addDays(day, days) })}
          >
            {words}
          </Button>
        ))}
      </div>
    </>
  );
}

export function OutcomeStep(props: OutcomeStepProps): VNode {
  const { shopOpen, orderPlaced, nextVisitDate, method } = props.draft;
  const isDone = shopOpen !== undefined && (orderPlaced === true || nextVisitDate !== '');

  return (
    <Step number={3} title={t('Outcome')} isDone={isDone}>
      <div class="questions">
        <Choice
          label={t('Shop open?')}
          options={YES_NO}
          value={shopOpen}
          onChange={(isOpen) =>
            props.onChange({
              shopOpen: isOpen,
              orderPlaced: orderPlaced ?? (isOpen ? undefined : false),
            })
          }
        />
        {method !== 'none' && (
          <Choice
            label={t('Order placed?')}
            options={YES_NO}
            value={orderPlaced}
            onChange={(isPlaced) =>
              // An order implies an open shop, unless the rep has said otherwise.
              props.onChange({
                orderPlaced: isPlaced,
                ...(isPlaced && { shopOpen: shopOpen ?? true }),
              })
            }
          />
        )}
      </div>
      {orderPlaced === false && <FollowUpFields {...props} />}
      {props.children}
      <TextArea
        label={t('Notes')}
        hint={t('Shown at the next visit.')}
        rows={2}
        maxLength={VISIT_TEXTS.notes.maxLength}
        value={props.draft.notes ?? ''}
        onChange={(notes) => props.onChange({ notes })}
      />
    </Step>
  );
}
