import type { MapTiles } from '@fieldproof/shared/contracts/app-config';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { rich } from '../../language/rich.ts';
import { registerServiceWorker } from '../../rep/account/install.ts';
import { refreshSession } from '../../shell/session.ts';
import { TextField } from '../../ui/form.tsx';
import { ActionButton } from '../parts/actions.tsx';
import { useFields } from '../parts/use-fields.ts';
import { saveSettings, SettingDialog } from './setting-dialog.tsx';
import { Step, type StepProps } from './step.tsx';

const OPEN_STREET_MAP: MapTiles = {
  url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  attribution: '© OpenStreetMap contributors',
};

const USAGE_POLICY = 'https://operations.osmfoundation.org/policies/tiles/';

const TAKE_OVER_TIMEOUT_MS = 10_000;

const hostOf = (tiles: MapTiles | null): string | undefined => tiles?.url.split('/')[2];

/** A page's security policy names the tile server, and so does the service worker's copy of it. */
async function loadPageAgain(): Promise<void> {
  if (isSecureContext && navigator.serviceWorker.controller) {
    await new Promise((resolve) => {
      navigator.serviceWorker.addEventListener('controllerchange', resolve);
      setTimeout(resolve, TAKE_OVER_TIMEOUT_MS);
      registerServiceWorker().catch(resolve);
    });
  }

  location.reload();
}

export function TilesStep({ setup, onChange }: StepProps): VNode {
  const tiles = setup.site.mapTiles;
  const isFixed = setup.fixedByEnvironment.includes('mapTiles');
  const { values, bind } = useFields(tiles ?? { url: '', attribution: '' });

  async function save(mapTiles: MapTiles | null): Promise<void> {
    await saveSettings({ mapTiles });
    await refreshSession();

    if (hostOf(mapTiles) === hostOf(tiles)) onChange();
    else await loadPageAgain();
  }

  const actions = !isFixed && (
    <>
      {!tiles && (
        <ActionButton act={() => save(OPEN_STREET_MAP)}>{t('Use OpenStreetMap')}</ActionButton>
      )}
      <SettingDialog
        words={tiles ? t('Change') : t('Use another')}
        title={tiles ? t('Change the tile server') : t('Use another tile server')}
        save={() => save(values.url.trim() ? { ...values, url: values.url.trim() } : null)}
      >
        <TextField
          label={t('Tile address')}
          hint={t('Leave it empty for a plain grid. Every browser can read a key in it.')}
          dir="ltr"
          placeholder="https://tiles.example.com/{z}/{x}/{y}.png"
          {...bind('url')}
        />
        <TextField
          label={t('Credit')}
          hint={t('As its terms ask. Every map shows it.')}
          {...bind('attribution')}
        />
      </SettingDialog>
    </>
  );

  return (
    <Step title={t('Map tiles')} icon="map" done={tiles !== null} actions={actions}>
      <p>
        {tiles
          ? t('Maps come from {host}.', { host: hostOf(tiles) })
          : t('Without tiles, maps show pins on a plain grid.')}{' '}
        {isFixed && t('{variable} sets this on the server.', { variable: 'MAP_TILE_URL' })}
      </p>
      {(!tiles || tiles.url === OPEN_STREET_MAP.url) && (
        <p>
          {rich(
            'OpenStreetMap’s are free under its <a>usage policy</a>: no guarantee, and heavy use may be blocked. It learns each viewer’s IP address and browser, this site’s address, and the areas that they look at.',
            {
              a: (inside) => (
                <a href={USAGE_POLICY} target="_blank" rel="noreferrer">
                  {inside}
                </a>
              ),
            },
          )}
        </p>
      )}
    </Step>
  );
}
