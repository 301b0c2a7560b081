import type { Point } from '../../contracts/geofence.ts';
import type { Track } from '../../contracts/tracks.ts';
import type { Fix } from './fix.ts';

/** XML 1.0 has no way to write these, not even as references. */
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function element(name: string, text: string): string {
  const escaped = text
    .replace(NOT_XML, '')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');

  return `<${name}>${escaped}</${name}>`;
}

/** GPX wants plain decimals, never 1e-7, and a longitude below 180. */
function coordinates({ latitude, longitude }: Point): string {
  const lon = longitude.toFixed(7).replace(/^180/, '-180');

  return `lat="${latitude.toFixed(7)}" lon="${lon}"`;
}

function waypoint(place: Point, time: string, name: string, type: string): string {
  const children = element('time', time) + element('name', name) + element('type', type);

  return `  <wpt ${coordinates(place)}>${children}</wpt>`;
}

function trackPoint(fix: Fix): string {
  const time = element('time', new Date(fix.atMs).toISOString());

  return `      <trkpt ${coordinates(fix)}>${time}</trkpt>`;
}

/** GPX 1.1: visits and stops as waypoints, and the filtered line as one segment. */
export function toGpx(track: Track, line: Fix[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Fieldproof" xmlns="http://www.topografix.com/GPX/1/1">',
    ...track.visits.map((visit) => waypoint(visit, visit.capturedAt, visit.retailerName, 'visit')),
    ...track.stops.map((stop, index) =>
      waypoint(stop, stop.arrivedAt, `Stop ${index + 1}`, 'stop'),
    ),
    '  <trk>',
    `    ${element('name', `${track.userName}, ${track.date}`)}`,
    '    <trkseg>',
    ...line.map(trackPoint),
    '    </trkseg>',
    '  </trk>',
    '</gpx>',
    '',
  ].join('\n');
}
