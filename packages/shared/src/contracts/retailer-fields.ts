import { mapFields, namesOf } from './fields.ts';

/** The two people whom a store names. */
export const STORE_POSTS = ['rep', 'manager'] as const;

export type StorePost = (typeof STORE_POSTS)[number];

interface RetailerText {
  /** A phone is stored in E.164, and an email stands for a person. Text is stored as it is. */
  kind: 'text' | 'phone' | 'email';
  maxLength: number;
  /** What is about a person goes into their export, and is cleared when they are erased. */
  about: 'store' | StorePost;
}

/**
 * A store's optional texts, in the order of its CSV. A line here gives the field its place in the
 * API, its column, a visit's copy of the store, files in and out, and a person's export and erasure.
 */
export const RETAILER_TEXTS = {
  phone: { kind: 'phone', maxLength: 64, about: 'store' },
  formattedAddress: { kind: 'text', maxLength: 1024, about: 'store' },
  postalCode: { kind: 'text', maxLength: 32, about: 'store' },
  zone: { kind: 'text', maxLength: 200, about: 'store' },
  region: { kind: 'text', maxLength: 200, about: 'store' },
  territory: { kind: 'text', maxLength: 200, about: 'store' },
  repName: { kind: 'text', maxLength: 200, about: 'rep' },
  repEmail: { kind: 'email', maxLength: 320, about: 'rep' },
  repPhone: { kind: 'phone', maxLength: 64, about: 'rep' },
  managerName: { kind: 'text', maxLength: 200, about: 'manager' },
  managerEmail: { kind: 'email', maxLength: 320, about: 'manager' },
  managerPhone: { kind: 'phone', maxLength: 64, about: 'manager' },
} as const satisfies Record<string, RetailerText>;

export const MAX_RETAILER_CODE_LENGTH = 100;
export const MAX_RETAILER_NAME_LENGTH = 255;

export type RetailerTextName = keyof typeof RETAILER_TEXTS;

/** An email has no column: the store keeps that person's id. */
export type StoredTextName = Exclude<RetailerTextName, `${StorePost}Email`>;

export const RETAILER_TEXT_NAMES = namesOf(RETAILER_TEXTS);

export const STORED_TEXT_NAMES = RETAILER_TEXT_NAMES.filter(
  (name): name is StoredTextName => RETAILER_TEXTS[name].kind !== 'email',
);

export function forEachRetailerText<Value>(
  make: (name: RetailerTextName, field: RetailerText) => Value,
): Record<RetailerTextName, Value> {
  return mapFields<RetailerTextName, RetailerText, Value>(RETAILER_TEXTS, make);
}

export function forEachStoredText<Value>(
  make: (name: StoredTextName) => Value,
): Record<StoredTextName, Value> {
  const entries = STORED_TEXT_NAMES.map((name) => [name, make(name)]);

  return Object.fromEntries(entries) as Record<StoredTextName, Value>;
}

export function textsAbout(post: StorePost): StoredTextName[] {
  return STORED_TEXT_NAMES.filter((name) => RETAILER_TEXTS[name].about === post);
}
