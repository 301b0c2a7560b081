import type { Channel } from '@fieldproof/shared/contracts/channels';
import type { MessageKind } from '@fieldproof/shared/contracts/templates';
import type { Section } from '../parts/tabbed-page.tsx';

export const MESSAGES: Section = {
  title: 'Messages',
  tabs: {
    '/console/messages': 'Sent',
    '/console/messages/replies': 'Replies',
    '/console/messages/opt-outs': 'Opt-outs',
    '/console/messages/cost': 'Cost',
    '/console/messages/providers': 'Providers',
  },
};

export const CHANNEL_WORDS: Record<Channel, string> = {
  sms: 'SMS',
  whatsapp: 'WhatsApp',
  voice: 'Call',
};

export const KIND_WORDS: Record<MessageKind, string> = {
  storeCode: 'Store code',
  phoneCode: 'Phone check',
  signInCode: 'Sign-in code',
  reminder: 'Reminder',
  overdueReminder: 'Overdue reminder',
  enrolmentLink: 'Authenticator link',
  invitation: 'Invitation',
  spotCheck: 'Spot check',
  help: 'Answer to HELP',
  plain: 'Plain text',
};
