import { describeMessageError } from '@fieldproof/shared/contracts/catalogue/message-errors';
import type { Channel } from '@fieldproof/shared/contracts/channels';
import type { Message } from '@fieldproof/shared/contracts/messages';
import type { Verification } from '@fieldproof/shared/contracts/verifications';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatTime } from '../../ui/format.ts';
import { Badge, Notice } from '../../ui/notice.tsx';

/** The browser reconnects by itself, and each connection starts with the message as it is now. */
export function useMessage(id: string | undefined): Message | undefined {
  const [message, setMessage] = useState<Message>();

  useEffect(() => {
    if (!id) return undefined;

    const events = new EventSource(`/v1/messages/${id}/events`);

    events.onmessage = ({ data }: MessageEvent<string>) => {
      const latest = JSON.parse(data) as Message;

      setMessage(latest);
      if (['delivered', 'failed', 'cancelled'].includes(latest.status)) events.close();
    };

    return () => events.close();
  }, [id]);

  return message?.id === id ? message : undefined;
}

function routeInWords(channel: Channel, phone: string): string {
  return {
    sms: t('Text to {phone}', { phone }),
    whatsapp: t('WhatsApp to {phone}', { phone }),
    voice: t('Call to {phone}', { phone }),
  }[channel];
}

interface Props {
  sent: Verification;
  message: Message | undefined;
  channel: Channel;
}

export function Delivery({ sent, message, channel }: Props): VNode {
  const status = message?.status;

  if (status === 'failed' || status === 'cancelled') {
    return (
      <Notice
        tone="bad"
        title={
          channel === 'sms' ? t('The text did not arrive') : t('The code did not reach the store')
        }
      >
        {message?.error && describeMessageError(message.error.code, 'storeCode')}{' '}
        {t(
          'Send it again, use or set up the store’s authenticator, or propose a new phone under Store details.',
        )}
      </Notice>
    );
  }

  return (
    <div class="delivery" role="status">
      <span class="item-words">
        <span>{routeInWords(channel, sent.sentTo)}</span>
        <small>{t('Valid until {expiresAt}', { expiresAt: formatTime(sent.expiresAt) })}</small>
      </span>
      {status === 'delivered' ? (
        <Badge tone="good" icon="check">
          {t('Delivered')}
        </Badge>
      ) : (
        <Badge tone="info" icon="send">
          {status === 'sent' ? t('Sent') : t('Sending')}
        </Badge>
      )}
    </div>
  );
}
