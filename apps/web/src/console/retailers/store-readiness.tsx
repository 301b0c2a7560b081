import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { codeObstacle, type TextObstacle } from '@fieldproof/shared/contracts/store-state';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { appConfig } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Badge, Notice } from '../../ui/notice.tsx';
import { SelectFilter } from '../parts/filters.tsx';
import { joined } from '../parts/words.ts';
import { fenceInWords } from './store-history.tsx';

// A visit is verified by a store's pin and its code. These say which of the two it still lacks.

interface OfStore {
  store: Retailer;
}

const PINS = {
  none: t('No pin'),
  provisional: t('Provisional pin'),
  confirmed: t('Confirmed pin'),
};
const CODES = { false: t('Can give no code'), true: t('Can give a code') };

const OBSTACLES: Record<TextObstacle, string> = {
  no_provider: t('It has no authenticator, and no SMS provider is set up. Enrol it below.'),
  no_phone: t('It has no authenticator, and no phone. Enrol it below, or give it a mobile number.'),
  landline: t(
    'It has no authenticator, and its phone is a landline. Enrol it below, or give it a mobile number.',
  ),
};

function useTextObstacle(store: Retailer): TextObstacle | null {
  return codeObstacle(store, useShared(appConfig)?.codeChannels ?? []);
}

export function ReadinessFilters(): VNode {
  return (
    <>
      <SelectFilter name="pinStatus" label={t('Pin')} unset={t('Any')} options={PINS} />
      <SelectFilter name="canGiveCode" label={t('Codes')} unset={t('Any')} options={CODES} />
    </>
  );
}

export function Fence({ store: { pinStatus, geofence } }: OfStore): VNode {
  if (pinStatus === 'confirmed') return <>{fenceInWords(geofence)}</>;

  return <Badge tone="warn">{PINS[pinStatus]}</Badge>;
}

export function Codes({ store }: OfStore): VNode {
  const obstacle = useTextObstacle(store);

  if (obstacle && !store.hasAuthenticator) {
    return <Badge tone="warn">{obstacle === 'landline' ? t('None: landline') : t('None')}</Badge>;
  }

  return (
    <>
      {joined(
        !obstacle && (store.phoneType === 'landline' ? t('Call') : 'SMS'),
        store.hasAuthenticator && t('Authenticator'),
      )}
    </>
  );
}

export function PinNotice({ store }: OfStore): VNode | null {
  if (store.pinStatus === 'confirmed') return null;

  return store.pinStatus === 'none' ? (
    <Notice icon="pin" title={t('This store has no pin yet')}>
      {t('The first visit that its code proves will place one. You can also place it on the map.')}
    </Notice>
  ) : (
    <Notice tone="warn" icon="pin" title={t('This pin is provisional')}>
      <p>
        {t(
          'One visit placed it. Visits here count as verified once a manager approves it, or another person’s visit agrees.',
        )}
      </p>
      <LinkButton size="small" href="/console/review/proposals">
        {t('See the proposals')}
      </LinkButton>
    </Notice>
  );
}

export function CodeNotice({ store }: OfStore): VNode | null {
  const obstacle = useTextObstacle(store);
  if (!obstacle || store.hasAuthenticator) return null;

  return (
    <Notice tone="warn" title={t('This store can give no code')}>
      {OBSTACLES[obstacle]}
    </Notice>
  );
}
