import { deflateRawSync, inflateRawSync } from 'node:zlib';

// Postgres compresses no row under 2 KB, and most of an evidence record is the same keys each time.

/** The first byte. A text that was stored before packing starts with its own `{` instead. */
const FORMAT = 1;

/** Stored rows need these very bytes. Other words would be another format, beside this one. */
const DICTIONARY = Buffer.from(
  [
    '{"facts":{"date":"","retailerIds":["","kind":"plan","kind":"review","kind":"flag","type":"sms"',
    '"deviceId":"","answers":{"photos":[{"sha256":"","formVersion":"radiusMeters":',
    '{"arrival":null,"departure":null,"distanceMeters":,"location":{"accuracyMeters":,"fixedAt":"20',
    'Z","latitude":,"longitude":,"mocked":false},"notes":null,"productsRequired":null,"repEmail":"',
    '.com","repId":"","salt":"',
    '{"facts":{"capturedAt":"20","flags":[],"gpsExempt":false,"localDate":"20","nextVisitDate":null,',
    '"orderPlaced":false,"orderPlaced":true,"phoneClock":{"capturedAt":"20Z","sentAt":null},',
    '"proof":{"enrolment":{"keptIn":"app","method":"in_person","onStaffDevice":false},',
    '"type":"authenticator","verifiedAt":"20Z"},"receivedAt":"20Z","retailer":{"code":"",',
    '"geofence":null,"id":"","latitude":,"longitude":,"name":""},"secondsInStore":null,',
    '"settings":{"closedShopNeedsCode":true,"defaultRadiusMeters":200,"maxAccuracyMeters":100,',
    '"maxFixAgeSeconds":120,"maxOfflineHours":240},"shopOpen":true,"visitId":""},"kind":"visit",',
    '"personalHash":"","previousHash":"","recordedAt":"20Z","seq":',
  ].join(''),
);

/** The defaults would set aside 270 KB for each of these small texts. */
const OPTIONS = { dictionary: DICTIONARY, windowBits: 12, memLevel: 4, chunkSize: 1024 };

export function packJson(text: string): Buffer {
  return Buffer.concat([Buffer.of(FORMAT), deflateRawSync(text, OPTIONS)]);
}

/** The very text that was packed. */
export function unpackJson(stored: Buffer): string {
  return (stored[0] === FORMAT ? inflateRawSync(stored.subarray(1), OPTIONS) : stored).toString();
}
