import type { FastifyInstance } from 'fastify';

interface Place {
  address: string;
  country: string;
  latitude: number;
  longitude: number;
  /** Nominatim's scale: a town is 16, a street 26, a building 30. */
  rank: number;
}

/** Invented addresses, the most exact first. */
const PLACES: Place[] = [
  {
    address: '1 Example Street, Bengaluru',
    country: 'in',
    latitude: 12.9116,
    longitude: 77.6389,
    rank: 30,
  },
  {
    address: '2 Example Street, Bengaluru',
    country: 'in',
    latitude: 12.9121,
    longitude: 77.6402,
    rank: 30,
  },
  {
    address: 'Musterstraße 1, Berlin',
    country: 'de',
    latitude: 52.5208,
    longitude: 13.4094,
    rank: 30,
  },
  { address: 'Bengaluru', country: 'in', latitude: 12.9768, longitude: 77.5901, rank: 16 },
];

export interface SandboxGeocoder {
  /** Oldest first. */
  searches: { q: string; userAgent: string; receivedAtMs: number }[];
  /** While true, every search is answered 503. */
  isDown: boolean;
}

const wordsOf = (text: string): string[] => text.toLowerCase().split(/[\s,]+/);

/** Nominatim's `/search`, under `/nominatim`. Like the public one, it refuses a caller with no name. */
export function serveGeocoder(app: FastifyInstance): SandboxGeocoder {
  const geocoder: SandboxGeocoder = { searches: [], isDown: false };

  app.get<{ Querystring: Record<string, string | undefined> }>(
    '/nominatim/search',
    (request, reply) => {
      const { q = '', format, countrycodes, limit = '10' } = request.query;
      const userAgent = request.headers['user-agent'] ?? '';

      geocoder.searches.push({ q, userAgent, receivedAtMs: Date.now() });

      if (geocoder.isDown)
        return reply.code(503).type('text/html').send('<h1>Service Unavailable</h1>');
      if (/^(node|undici|)$/.test(userAgent))
        return reply.code(403).send('Identify your application.');

      if (!q || (format !== 'jsonv2' && format !== 'json')) {
        return reply
          .code(400)
          .send({ error: { code: 400, message: 'Give q, and a JSON format.' } });
      }

      return PLACES.filter(({ address }) =>
        wordsOf(address).every((word) => wordsOf(q).includes(word)),
      )
        .filter(({ country }) => !countrycodes || countrycodes.split(',').includes(country))
        .slice(0, Number(limit))
        .map((place) => ({
          place_id: PLACES.indexOf(place) + 1,
          lat: String(place.latitude),
          lon: String(place.longitude),
          place_rank: place.rank,
          display_name: place.address,
        }));
    },
  );

  return geocoder;
}
