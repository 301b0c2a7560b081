// Providers' schemas require almost nothing and their payloads stray even from that, so each member
// is read on its own, and one that makes no sense counts as absent.
import type { Price } from '../../contracts/messages.ts';

export type Fields = Partial<Record<string, unknown>>;

const MAX_ID_LENGTH = 200;
const MAX_PRICE = 1e6;

export function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString('utf8'));
  } catch {
    return undefined;
  }
}

export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? value : {};
}

export function listOf(value: unknown): Fields[] {
  return Array.isArray(value) ? value.map(fieldsOf) : [];
}

/** Without what Postgres cannot store. */
export function textOf(value: unknown): string | null {
  if (typeof value === 'number') return String(value);

  return typeof value === 'string' ? value.replaceAll('\0', '').toWellFormed() : null;
}

export function idOf(value: unknown): string | null {
  const text = textOf(value);

  return text && text.length <= MAX_ID_LENGTH ? text : null;
}

export function numberOf(value: unknown): number | null {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;

  return typeof number === 'number' && Number.isFinite(number) ? number : null;
}

export function priceOf(amountValue: unknown, currency?: unknown): Price | null {
  const amount = numberOf(amountValue);
  if (amount === null || amount < 0 || amount >= MAX_PRICE) return null;

  return { amount, currency: idOf(currency) };
}

/** Providers give international digits, mostly without the plus. */
export function phoneOf(value: unknown): string | null {
  const digits = /^(?:\+|00)?([1-9]\d{4,14})$/.exec(textOf(value) ?? '')?.[1];

  return digits ? `+${digits}` : null;
}

/** Takes an offset with or without its colon. No offset means UTC, not this machine's zone. */
export function instantOf(value: unknown): Date | null {
  const parts = /^(2\d{3}-\d\d-\d\d)[T ]([\d:.]+) ?(Z|[+-]\d\d:?\d\d)?$/.exec(textOf(value) ?? '');
  const instant = parts && new Date(`${parts[1]}T${parts[2]}${parts[3] ?? 'Z'}`);

  return instant && !Number.isNaN(instant.getTime()) ? instant : null;
}
