import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { hasPin } from '@fieldproof/shared/contracts/store-state';
import { t } from '@fieldproof/shared/contracts/words';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { VNode } from 'preact';
import { DemoStand } from '../../demo/slots.tsx';
import { useUser } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { formatMeters, formatTime } from '../../ui/format.ts';
import { Badge, Notice } from '../../ui/notice.tsx';
import { type Fix, hasFence, judgeFix } from '../location/fix.ts';
import { LocationHelp } from '../location/location-help.tsx';
import type { LiveLocation } from '../location/locator.ts';
import { PinClaim } from '../proposals/pin-claim.tsx';
import { isAtStore } from './draft-fixes.ts';
import type { Draft } from './draft.ts';
import { Step } from './step.tsx';

/** A form that has waited this long for its code may be left over from passing by. */
const OLD_ARRIVAL_MS = 10 * MINUTE_MS;

interface Place {
  store: Retailer;
  settings: Settings;
}

function fenceRule(radiusMeters: number | null, isExempt: boolean): string {
  if (!radiusMeters) {
    return isExempt
      ? t('Reps must be inside the store’s boundary. Yours will be accepted, and flagged.')
      : t('You must be inside the store’s boundary. If you are standing in it, its pin is wrong.');
  }

  const radius = formatMeters(radiusMeters);

  return isExempt
    ? t('Reps must be within {radius} of the store. Yours will be accepted, and flagged.', {
        radius,
      })
    : t('You must be within {radius} of the store. If you are standing in it, its pin is wrong.', {
        radius,
      });
}

function VerdictNotice({ fix, store, settings }: Place & { fix: Fix }): VNode {
  const user = useUser();
  const verdict = judgeFix(fix, store, settings);
  const distance = may(user, 'seeDistances') && hasPin(store) && (
    <p>
      {t('{distance} from the store’s pin.', {
        distance: formatMeters(distanceMeters(store, fix)),
      })}
    </p>
  );

  if (verdict.kind === 'coarse') {
    return (
      <Notice tone="warn" title={t('Your position is too rough')}>
        {t(
          'It must be within {maxAccuracyMeters}. Step to the door or outside, check that precise location is on, and wait a moment.',
          { maxAccuracyMeters: formatMeters(settings.maxAccuracyMeters) },
        )}
      </Notice>
    );
  }

  if (!hasFence(store)) {
    return hasPin(store) ? (
      <Notice tone="good" icon="pin" title={t('This store’s pin is not confirmed yet')}>
        {t('Log the visit from inside the shop, wherever the pin is.')}
      </Notice>
    ) : (
      <Notice tone="good" icon="pin" title={t('This store has no pin yet')}>
        {t('Your visit places it, so type the code while you stand in the shop.')}
      </Notice>
    );
  }

  if (verdict.kind !== 'outside') {
    return (
      <Notice tone="good" icon="pin" title={t('You are at the store')}>
        {distance}
      </Notice>
    );
  }

  return (
    <Notice tone="warn" title={t('You are outside the store’s area')}>
      {distance}
      {fenceRule(verdict.radiusMeters, may(user, 'skipPlaceRules'))}
    </Notice>
  );
}

interface LocationStepProps extends Place {
  draft: Draft;
  live: LiveLocation;
  onRetake: (fix: Fix) => void;
  onArriveAgain: () => void;
}

export function LocationStep(props: LocationStepProps): VNode {
  const { draft, live, onRetake, store, settings } = props;
  const { arrival, capturedAt } = draft;
  const isGood = (fix?: Fix): boolean => isAtStore(fix, props);
  const fix = draft.betterFix ?? draft.fix ?? live.fix;
  const isArrivalOld = arrival && Date.now() - Date.parse(arrival.fixedAt) > OLD_ARRIVAL_MS;

  // One that the form cannot take by itself, because it may cost the code.
  const better = draft.fix && !isGood(fix) && isGood(live.fix) ? live.fix : undefined;

  return (
    <Step
      number={1}
      title={t('Location')}
      isDone={isGood(fix)}
      badge={
        fix && (
          <Badge icon="locate">
            {t('Accuracy ±{accuracyMeters}', { accuracyMeters: formatMeters(fix.accuracyMeters) })}
          </Badge>
        )
      }
    >
      {fix && <VerdictNotice fix={fix} store={store} settings={settings} />}
      {fix && judgeFix(fix, store, settings).kind === 'outside' && (
        <PinClaim
          store={store}
          location={fix}
          visitId={draft.id}
          offer={t('I am at the store')}
          next={t('Finish the visit with the store’s code. It is refused for now, and kept.')}
        />
      )}
      {!fix && live.trouble && <LocationHelp trouble={live.trouble} onRetry={live.retry} />}
      {!fix && !live.trouble && (
        <Notice icon="locate" title={t('Finding where you are…')}>
          {t('Allow location if your phone asks. It gets sharper as you wait.')}
        </Notice>
      )}
      {arrival && (
        <small>
          {t('You arrived at {fixedAt}. Your time in the store runs until you finish.', {
            fixedAt: formatTime(arrival.fixedAt),
          })}
        </small>
      )}
      {isArrivalOld && !capturedAt && (
        <Button size="small" onClick={props.onArriveAgain}>
          {t('I have only just arrived')}
        </Button>
      )}
      {draft.fix && capturedAt && (
        <small>
          {t('Time and position were recorded at {capturedAt}. Take your time with the rest.', {
            capturedAt: formatTime(capturedAt),
          })}
        </small>
      )}
      {better && (
        <Button icon="locate" onClick={() => onRetake(better)}>
          {t('Use my position now')}
        </Button>
      )}
      <DemoStand store={store} />
    </Step>
  );
}
