import type { MessageKind } from './templates.ts';

/** What each template may name, written as `{rep}`. Apart, so that the web app loads no schema. */
export const PLACEHOLDERS = {
  storeCode: ['code', 'rep', 'retailer', 'minutes'],
  phoneCode: ['code', 'minutes'],
  signInCode: ['code', 'minutes'],
  reminder: ['retailer', 'products'],
  overdueReminder: ['retailer', 'products', 'date'],
  enrolmentLink: ['link', 'retailer'],
  invitation: ['link', 'name'],
  spotCheck: ['link', 'rep', 'retailer', 'date'],
  help: [],
  plain: ['text'],
} as const satisfies Record<MessageKind, readonly string[]>;

export const PLACEHOLDER_PATTERN = /\{(\w+)\}/g;

/** These are put in only at the moment of sending. */
export const SECRET_PLACEHOLDERS: ReadonlySet<string> = new Set(['code', 'link']);
