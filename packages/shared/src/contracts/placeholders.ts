import type { MessageKind } from './templates.ts';

/** What each template may name, written as `{rep}`. Apart, so that the web app loads no schema. */
export const PLACEHOLDERS = {
  storeCode: ['code', 'rep', 'retailer', 'minutes'],
  phoneCode: ['code', 'minutes'],
  signInCode: ['code', 'minutes'],
  reminder: ['retailer', 'products'],
  overdueReminder: ['retailer', 'products', 'date'],
  enrolmentLink: ['link', 'retailer'],
  help: [],
  plain: ['text'],
} as const satisfies Record<MessageKind, readonly string[]>;
