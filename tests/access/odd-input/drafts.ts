import { randomUUID } from 'node:crypto';
import { PHONE } from '@fieldproof/testkit/texts';
import { exampleOf } from '../examples.ts';
import { STORE_PHONE } from '../scene.ts';

const POSITION = { lat: 12.9116, lon: 77.6389 };

const unixTimeOf = ({ world }) => world.clock.now().getTime() / 1000;
const traccarFix = (scene) => ({ ...POSITION, timestamp: unixTimeOf(scene), accuracy: 8 });

/** What the sandbox would send, as fields and without its proof. */
async function fieldsOf(callback) {
  const { url, body } = await callback;
  if (body) return { body: JSON.parse(body) };

  const params = new URLSearchParams(url.split('?')[1]);
  params.delete('sig');

  return { body: Object.fromEntries(params) };
}

const reportBy =
  (api) =>
  ({ world: { sandbox } }) =>
    fieldsOf(sandbox.reportOf({ ...sandbox.textsTo(STORE_PHONE).at(-1), api }, 'failed'));

const replyBy =
  (api, more = {}) =>
  async ({ world: { sandbox } }) => {
    const { body } = await fieldsOf(sandbox.replyOf(api, PHONE, 'Thank you'));

    return { body: { ...body, ...more } };
  };

/** One row, with an empty cell for each other column that the import knows. */
function rowOf({ query }, cells) {
  const columns = Object.keys(query).flatMap((name) => /^map\.(.+)/.exec(name)?.[1] ?? []);

  return { body: [{ ...Object.fromEntries(columns.map((name) => [name, ''])), ...cells }] };
}

/**
 * By operation or by path: the forms of a request where it has several, or where its example in
 * the walk holds no fields to change.
 */
const FORMS = {
  'GET /v1/retailers': [
    () => ({}),
    () => ({ query: { q: 'sample' } }),
    () => ({ query: { near: '12.9,77.6' } }),
  ],
  '/v1/retailers/import': [
    (_, operation) => rowOf(operation, { name: randomUUID(), latitude: 12.8, longitude: 77.5 }),
  ],
  '/v1/users/import': [
    (_, operation) =>
      rowOf(operation, { email: `${randomUUID()}@example.com`, name: 'Asha', role: 'rep' }),
  ],
  '/v1/regions/import': [(_, operation) => rowOf(operation, { zone: 'West', region: 'Plains' })],

  // Earlier odd requests have changed their email.
  '/v1/users/{id}/erase': [
    async ({ world, ids }) => ({
      body: { confirmEmail: (await world.admin.get(`/v1/users/${ids.users}`)).body.email },
    }),
  ],

  '/enrol/{token}': [({ secrets }) => ({ params: [secrets.enrolment] })],
  '/enrol/{token}/key': [
    async ({ world, people }) => {
      const { id } = (
        await world.admin.post('/v1/retailers', { name: 'Stall', latitude: 12.9, longitude: 77.6 })
      ).body;
      const { url } = (await people.peer.post(`/v1/retailers/${id}/authenticator/shown-link`)).body;

      return { params: [url.split('/').at(-1)] };
    },
  ],
  'GET /trackers/{token}': [(scene) => ({ query: traccarFix(scene) })],
  'POST /trackers/{token}': [
    (scene) => ({ body: { _type: 'location', ...POSITION, tst: unixTimeOf(scene), acc: 8 } }),
    ({ world }) => ({
      body: {
        location: {
          timestamp: world.clock.now().toISOString(),
          coords: { latitude: POSITION.lat, longitude: POSITION.lon, accuracy: 8 },
        },
      },
    }),
  ],

  '/webhooks/infobip/reports': [reportBy('infobip')],
  '/webhooks/infobip/inbound': [replyBy('infobip')],
  '/webhooks/vonage/status': [reportBy('vonage-messages')],
  '/webhooks/vonage/inbound': [replyBy('vonage-messages')],
  '/webhooks/vonage/sms/receipts': [reportBy('vonage-sms')],
  '/webhooks/vonage/sms/inbound': [
    replyBy('vonage-sms', { 'concat-ref': '7', 'concat-part': '1', 'concat-total': '2' }),
  ],
};

/** For each form of an operation, a function that makes a fresh and valid request of it. */
export function draftersOf(scene, operation) {
  const forms = FORMS[operation.name] ?? FORMS[operation.path] ?? [() => ({})];

  return forms.map((form) => async () => ({
    query: {},
    headers: {},
    ...exampleOf(scene, operation),
    ...(await form(scene, operation)),
  }));
}
