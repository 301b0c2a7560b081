import { expect, onTestFinished, test } from 'vitest';
import { credentials } from './credentials.ts';
import { startSandbox } from './sandbox.ts';

const INFOBIP = `App ${credentials.infobip.apiKey}`;
const VONAGE = `Basic ${btoa(`${credentials.vonage.apiKey}:${credentials.vonage.apiSecret}`)}`;

const infobipSend = (to: string, text = 'Hi') => ({ messages: [{ destinations: [{ to }], text }] });
const vonageSend = {
  message_type: 'text',
  channel: 'sms',
  to: '447700900123',
  from: 'A',
  text: 'Hi',
};

async function open() {
  const sandbox = await startSandbox({ sendsReports: false });
  onTestFinished(() => sandbox.close());

  const post = (path: string, authorization: string, body: object) =>
    fetch(sandbox.url + path, {
      method: 'POST',
      headers: { authorization, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

  return { sandbox, post };
}

test.each([
  ['/sms/2/text/advanced', INFOBIP.replace('App', 'Bearer'), infobipSend('447700900123'), 401],
  ['/sms/2/text/advanced', INFOBIP, { messages: [{ to: '447700900123', text: 'Hi' }] }, 400],
  [
    '/2fa/2/pin?ncNeeded=undefined',
    INFOBIP,
    { applicationId: 'a', messageId: 'b', to: '447700900123' },
    400,
  ],
  ['/v1/messages', 'Bearer not-a-jwt', vonageSend, 401],
  ['/v1/messages', VONAGE, { ...vonageSend, to: '+447700900123' }, 422],
  ['/sms/json', VONAGE, { ...vonageSend, ttl: 300 }, 200],
])(
  '%s refuses a usual mistake, and sends nothing (%#)',
  async (path, authorization, body, status) => {
    const { sandbox, post } = await open();

    expect((await post(path, authorization, body)).status).toBe(status);
    expect(sandbox.texts).toEqual([]);
  },
);

test('the SMS API garbles Unicode that was not declared', async () => {
  const { sandbox, post } = await open();
  await post('/sms/json', VONAGE, { ...vonageSend, text: 'à ₹' });

  expect(sandbox.texts[0]!.text).toBe('à ?');
});

test('a fault can be ordered over HTTP, and the page shows texts as text', async () => {
  const { sandbox, post } = await open();
  const send = () =>
    post('/sms/2/text/advanced', INFOBIP, infobipSend('447700900123', '<img src=x>'));
  await post('/controls/faults', '', { provider: 'infobip', fault: 'throttle', times: 1 });

  expect([(await send()).status, (await send()).status]).toEqual([429, 200]);
  expect(await (await fetch(sandbox.url)).text()).toContain('&#60;img src=x&#62;');
});
