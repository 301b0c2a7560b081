import { describeMessageError } from '@fieldproof/shared/contracts/catalogue/message-errors';
import type { Message, MessageStatus } from '@fieldproof/shared/contracts/messages';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { Badge, Notice, type Tone } from '../../ui/notice.tsx';
import { Facts } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm } from '../parts/actions.tsx';
import { Time } from '../parts/time.tsx';
import { useIsAdmin } from '../parts/viewer.ts';
import { joined } from '../parts/words.ts';
import { brandOf, CHANNEL_WORDS, formatPrice, STATUS_WORDS } from './section.ts';

const STATUS_TONES: Record<MessageStatus, Tone> = {
  scheduled: 'neutral',
  sending: 'info',
  sent: 'info',
  delivered: 'good',
  failed: 'bad',
  cancelled: 'neutral',
  unknown: 'warn',
};

export function StatusBadge({ status }: { status: MessageStatus }): VNode {
  return <Badge tone={STATUS_TONES[status]}>{STATUS_WORDS[status]}</Badge>;
}

interface DetailsProps {
  message: Message;
  onDone: () => void;
}

function Intervene({ message: { id, status }, onDone }: DetailsProps): VNode | null {
  const path = `/v1/messages/${id}`;

  const done = (words: string) => () => {
    toast(words);
    onDone();
  };

  if (status === 'scheduled') {
    return (
      <ActionForm
        danger
        submit={t('Cancel this message')}
        act={() => api.delete(path).then(done(t('Cancelled')))}
      />
    );
  }

  if (status !== 'failed' && status !== 'unknown') return null;

  return (
    <ActionForm
      submit={t('Send again')}
      act={() => api.post(`${path}/retry`).then(done(t('Sending again')))}
    >
      {status === 'unknown' && (
        <Notice tone="warn">{t('It may have arrived. If so, it will arrive twice.')}</Notice>
      )}
    </ActionForm>
  );
}

export function MessageDetails({ message, onDone }: DetailsProps): VNode {
  const { text, error, price, history } = message;

  return (
    <>
      <p class="quotation wrapped" dir="auto">
        {text ?? t('The text is no longer kept.')}
      </p>
      {error && (
        <Notice tone="warn">
          {joined(
            describeMessageError(error.code, message.kind),
            error.providerCode,
            error.providerReason,
          )}
        </Notice>
      )}
      <Facts
        facts={{
          [t('Recipient')]: <bdi dir="ltr">{message.to}</bdi>,
          [t('By')]: CHANNEL_WORDS[message.channel],
          [t('Size')]: joined(
            t('{segments, plural, one {# part} other {# parts}}', { segments: message.segments }),
            message.encoding === 'gsm7' ? 'GSM-7' : 'UCS-2',
          ),
          [t('Provider')]: joined(
            message.provider && brandOf(message.provider),
            message.providerMessageId,
          ),
          [t('Price')]: price && formatPrice(price.amount, price.currency),
          [t('History')]: history.map((step) => (
            <p key={`${step.status} ${step.at}`}>
              <Time at={step.at} /> ·{' '}
              {joined(
                STATUS_WORDS[step.status],
                step.provider && brandOf(step.provider),
                step.channel && CHANNEL_WORDS[step.channel],
                step.error && describeMessageError(step.error.code, 'plain'),
              )}
            </p>
          )),
        }}
      />
      {useIsAdmin() && <Intervene message={message} onDone={onDone} />}
    </>
  );
}
