import type { Point } from '../../contracts/geofence.ts';
import type { GeoJsonPosition, Track, TrackFeature, TrackGeoJson } from '../../contracts/tracks.ts';
import type { Fix } from './fix.ts';

function positionOf({ latitude, longitude }: Point): GeoJsonPosition {
  return [longitude, latitude];
}

export function toGeoJson(track: Track, line: Fix[]): TrackGeoJson {
  const { start: _start, end: _end, stops, visits, ...heading } = track;

  const route: TrackFeature = {
    type: 'Feature',
    geometry: { type: 'LineString', coordinates: line.map(positionOf) },
    properties: {
      kind: 'route',
      ...heading,
      coordTimes: line.map((fix) => new Date(fix.atMs).toISOString()),
    },
  };

  const stopFeatures = stops.map(({ latitude, longitude, ...stop }, index): TrackFeature => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [longitude, latitude] },
    properties: { kind: 'stop', number: index + 1, ...stop },
  }));

  const visitFeatures = visits.map(({ latitude, longitude, ...visit }, index): TrackFeature => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [longitude, latitude] },
    properties: { kind: 'visit', number: index + 1, ...visit },
  }));

  return {
    type: 'FeatureCollection',
    // A LineString of fewer than two positions is not valid GeoJSON.
    features: [...(line.length >= 2 ? [route] : []), ...stopFeatures, ...visitFeatures],
  };
}
