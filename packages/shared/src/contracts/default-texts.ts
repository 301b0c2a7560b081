import { forEachKind, type MessageKind, type Templates } from './templates.ts';
import { t } from './words.ts';

/** No values are given, so each `{name}` stays for the template to fill. */
export const DEFAULT_TEXTS: Record<MessageKind, () => string> = {
  storeCode: () =>
    t(
      '{code} is the code for a visit by {rep}. Give it only in person, in your shop, never by phone. It lasts {minutes} min.',
    ),
  phoneCode: () => t('{code} is your verification code. It lasts {minutes} min.'),
  signInCode: () =>
    t('{code} is your Fieldproof sign-in code. Share it with nobody. It lasts {minutes} min.'),
  reminder: () => t('Follow up with {retailer} today. Products discussed: {products}'),
  overdueReminder: () =>
    t('Overdue: your follow-up with {retailer} was due on {date}. Products discussed: {products}'),
  enrolmentLink: () =>
    t(
      'Set up visit codes for {retailer}: {link} The link works once. Do not pass it on, even to a rep.',
    ),
  invitation: () =>
    t('Sign in to Fieldproof: {link} The link works once, and is for {name} alone.'),
  spotCheck: () => t('Did {rep} come to {retailer} on {date}? Reply YES or NO, or tap {link}'),
  help: () =>
    t(
      'This number sends codes for sales visits, and reminders. Reply STOP to get no more, or START to get them again.',
    ),
  plain: () => '{text}',
};

export const DEFAULT_TEMPLATES: Templates = forEachKind((kind) => ({
  text: DEFAULT_TEXTS[kind](),
  sender: null,
  validitySeconds: null,
  dltEntityId: null,
  dltTemplateId: null,
  maxVariableLength: null,
}));
