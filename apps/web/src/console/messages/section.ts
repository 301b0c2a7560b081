import type { Channel } from '@fieldproof/shared/contracts/channels';
import type { MessageStatus } from '@fieldproof/shared/contracts/messages';
import type { MessageKind } from '@fieldproof/shared/contracts/templates';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { Section } from '../parts/tabbed-page.tsx';

export const MESSAGES: Section = {
  title: t('Messages'),
  tabs: {
    '/console/messages': t('Outgoing'),
    '/console/messages/replies': t('Replies'),
    '/console/messages/opt-outs': t('Opt-outs'),
    '/console/messages/cost': t('Cost'),
    '/console/messages/providers': t('Providers'),
  },
};

export const CHANNEL_WORDS: Record<Channel, string> = {
  sms: 'SMS',
  whatsapp: 'WhatsApp',
  voice: t('Call'),
};

export const KIND_WORDS: Record<MessageKind, string> = {
  storeCode: t('Store code'),
  phoneCode: t('Phone check'),
  signInCode: t('Sign-in code'),
  reminder: t('Reminder'),
  overdueReminder: t('Overdue reminder'),
  enrolmentLink: t('Authenticator link'),
  invitation: t('Invitation'),
  spotCheck: t('Spot check'),
  help: t('Answer to HELP'),
  plain: t('Plain text'),
};

export const STATUS_WORDS: Record<MessageStatus, string> = {
  scheduled: t('Scheduled'),
  sending: t('Sending'),
  sent: t('Sent'),
  delivered: t('Delivered'),
  failed: t('Failed'),
  cancelled: t('Cancelled'),
  unknown: t('Unknown'),
};

/** A company's name, which is the same in every language. */
export function brandOf(provider: string): string {
  return provider.charAt(0).toUpperCase() + provider.slice(1);
}

export function formatPrice(price: number, currency: string | null): string {
  return `${price.toLocaleString(locale(), { minimumFractionDigits: 2, maximumFractionDigits: 4 })} ${currency ?? ''}`;
}
