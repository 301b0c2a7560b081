import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { hasPin } from '@fieldproof/shared/contracts/store-state';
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

function VerdictNotice({ fix, store, settings }: Place & { fix: Fix }): VNode {
  const user = useUser();
  const verdict = judgeFix(fix, store, settings);
  const distance = may(user, 'seeDistances') && hasPin(store) && (
    <p>{formatMeters(distanceMeters(store, fix))} from the store’s pin.</p>
  );

  if (verdict.kind === 'coarse') {
    return (
      <Notice tone="warn" title="Your position is too rough">
        It must be within {formatMeters(settings.maxAccuracyMeters)}. Step to the door or outside,
        check that precise location is on, and wait a moment.
      </Notice>
    );
  }

  if (!hasFence(store)) {
    return hasPin(store) ? (
      <Notice tone="good" icon="pin" title="This store’s pin is not confirmed yet">
        Log the visit from inside the shop, wherever the pin is.
      </Notice>
    ) : (
      <Notice tone="good" icon="pin" title="This store has no pin yet">
        Your visit places it, so type the code while you stand in the shop.
      </Notice>
    );
  }

  if (verdict.kind !== 'outside') {
    return (
      <Notice tone="good" icon="pin" title="You are at the store">
        {distance}
      </Notice>
    );
  }

  const fence = verdict.radiusMeters
    ? `within ${formatMeters(verdict.radiusMeters)} of the store`
    : 'inside the store’s boundary';

  return (
    <Notice tone="warn" title="You are outside the store’s area">
      {distance}
      {may(user, 'skipPlaceRules')
        ? `Reps must be ${fence}. Yours will be accepted, and flagged.`
        : `You must be ${fence}. If you are standing in it, its pin is wrong.`}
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
      title="Location"
      isDone={isGood(fix)}
      badge={fix && <Badge icon="locate">Accuracy ±{formatMeters(fix.accuracyMeters)}</Badge>}
    >
      {fix && <VerdictNotice fix={fix} store={store} settings={settings} />}
      {fix && judgeFix(fix, store, settings).kind === 'outside' && (
        <PinClaim
          store={store}
          location={fix}
          visitId={draft.id}
          offer="I am at the store"
          next="Finish the visit with the store’s code. It is refused for now, and kept."
        />
      )}
      {!fix && live.trouble && <LocationHelp trouble={live.trouble} onRetry={live.retry} />}
      {!fix && !live.trouble && (
        <Notice icon="locate" title="Finding where you are…">
          Allow location if your phone asks. It gets sharper as you wait.
        </Notice>
      )}
      {arrival && (
        <small>
          You arrived at {formatTime(arrival.fixedAt)}. Your time in the store runs until you
          finish.
        </small>
      )}
      {isArrivalOld && !capturedAt && (
        <Button size="small" onClick={props.onArriveAgain}>
          I have only just arrived
        </Button>
      )}
      {draft.fix && capturedAt && (
        <small>
          Time and position were recorded at {formatTime(capturedAt)}. Take your time with the rest.
        </small>
      )}
      {better && (
        <Button icon="locate" onClick={() => onRetake(better)}>
          Use my position now
        </Button>
      )}
      <DemoStand store={store} />
    </Step>
  );
}
