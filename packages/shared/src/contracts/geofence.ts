import { type Static, Type } from 'typebox';
import { Body, Latitude, Longitude } from './primitives.ts';

export const MAX_RADIUS_METERS = 50_000;
export const MAX_POLYGON_VERTICES = 1000;

export const Point = Type.Object({ latitude: Latitude, longitude: Longitude });
export type Point = Static<typeof Point>;

export const RadiusMeters = Type.Number({ minimum: 1, maximum: MAX_RADIUS_METERS });

export const Geofence = Body(
  {
    circle: Type.Optional(
      Body({
        radiusMeters: RadiusMeters,
        latitude: Type.Optional(Latitude),
        longitude: Type.Optional(Longitude),
      }),
    ),
    polygon: Type.Optional(
      Body({ vertices: Type.Array(Point, { maxItems: MAX_POLYGON_VERTICES }) }),
    ),
  },
  { description: 'Exactly one of `circle` and `polygon`.' },
);
export type Geofence = Static<typeof Geofence>;
