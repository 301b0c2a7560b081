import type { DemoPhone } from '@fieldproof/shared/contracts/demo';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useResource } from '../api/use-resource.ts';
import { formatDateTime } from '../ui/format.ts';
import type { AtStore } from './slots.tsx';

const REFRESH_MS = 1000;

const HEADINGS = { sms: t('Messages'), whatsapp: 'WhatsApp', voice: t('Incoming call') };

export function ShopkeeperPhone({ store }: AtStore): VNode {
  const { data, error } = useResource<DemoPhone>(`/demo/phones/${store.id}`, {}, REFRESH_MS);
  const latest = data?.lastText;
  const code = error ? undefined : data?.authenticatorCode;

  return (
    <section class="demo-box" aria-label={t('The shopkeeper’s phone')}>
      <span class="demo-tag">{t('Demo')}</span>
      <strong>{t('The shopkeeper’s phone')}</strong>
      <div class="demo-phone">
        <div aria-live="polite">
          <p class="eyebrow">{HEADINGS[latest?.channel ?? 'sms']}</p>
          {latest ? (
            <p class="demo-text" dir="auto">
              {latest.channel === 'voice' ? <q>{latest.text.replace(/,+/g, ',')}</q> : latest.text}
              <small>{formatDateTime(latest.receivedAt)}</small>
            </p>
          ) : (
            <small>{t('No text yet.')}</small>
          )}
        </div>
        <p class="eyebrow">{t('Authenticator')}</p>
        {code ? (
          <p class="demo-code">
            <bdi dir="ltr">{code.replace(/^\d{3}/, '$& ')}</bdi>
          </p>
        ) : (
          <small>
            {error ? t('The demo cannot show it without a connection.') : t('Not set up.')}
          </small>
        )}
      </div>
    </section>
  );
}
