import type { Fix } from '@fieldproof/shared/field/tracks/fix';
import { readOutside } from './outside-data.ts';

/** The lines below the header. These files quote nothing. */
function rowsOf(name: string, delimiter: string): string[][] {
  const lines = readOutside(`data/traces/${name}`).toString().trim().split(/\r?\n/);

  return lines.slice(1).map((line) => line.split(delimiter));
}

function fixOf(time = '', latitude = '', longitude = '', accuracy = ''): Fix {
  return {
    latitude: Number(latitude),
    longitude: Number(longitude),
    accuracyMeters: accuracy ? Number(accuracy) : null,
    atMs: Date.parse(time.replace(' ', 'T')),
  };
}

/** Four hours on foot with eight stops. Like the other traces, it comes in the file's order. */
export function walkWithStops(): Fix[] {
  return rowsOf('walk-with-stops.csv', ',').map(([time, longitude, latitude]) =>
    fixOf(time, latitude, longitude),
  );
}

/** A train ride whose fixes jump by up to 15 km. */
export function noisyJourney(): Fix[] {
  return rowsOf('phone-noisy-journey.csv', ';').map(([, longitude, latitude, accuracy, time]) =>
    fixOf(`${time}Z`, latitude, longitude, accuracy),
  );
}

/** A city drive with a good fix every second. */
export function cleanDrive(): Fix[] {
  const gpx = readOutside('data/traces/drive-moscow-hdop.gpx').toString();

  return [...gpx.matchAll(/<trkpt lat="(.+?)" lon="(.+?)">.*?<time>(.+?)</gs)].map(
    ([, latitude, longitude, time]) => fixOf(time, latitude, longitude),
  );
}
