import { type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { Nullable } from '../../contracts/primitives.ts';

export const FixJson = Type.Object({
  latitude: Type.Number(),
  longitude: Type.Number(),
  accuracyMeters: Nullable(Type.Number()),
  atMs: Type.Number(),
});

/** A point or a visit of the relation `alias`, as the JSON of a Fix. */
export function fixJson(alias: string, timeColumn: 'recorded_at' | 'captured_at'): SQL {
  return sql.raw(`json_build_object(
    'latitude', ${alias}.latitude,
    'longitude', ${alias}.longitude,
    'accuracyMeters', ${alias}.accuracy_meters,
    'atMs', round(date_part('epoch', ${alias}.${timeColumn}) * 1000))`);
}
