import type { Static, TSchema } from 'typebox';
import { Check } from 'typebox/value';
import { isStorableText } from '../../base/kernel/formats.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';

const NOT_A_CURSOR = refusalFor('invalid_request.cursor', { field: 'after' });

export function writeCursor(place: object): string {
  return Buffer.from(JSON.stringify(place)).toString('base64url');
}

function onlyStorable(_key: string, value: unknown): unknown {
  return typeof value === 'string' && !isStorableText(value) ? null : value;
}

/** For lists whose place is more than a row of columns. Undefined at the start of the list. */
export function readCursor<Place extends TSchema>(
  schema: Place,
  cursor: string | undefined,
): Result<Static<Place> | undefined> {
  if (!cursor) return ok(undefined);

  try {
    const place: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString(), onlyStorable);

    return Check(schema, place) ? ok(place) : refuse(NOT_A_CURSOR);
  } catch {
    return refuse(NOT_A_CURSOR);
  }
}
