import { startReceiver } from '@fieldproof/testkit/receiver';
import { expect, onTestFinished, test } from 'vitest';
import { createOutboundClient, type OutboundOptions } from './client.ts';

const LOOPBACK = ['127.0.0.0/8'];
const toLoopback = async () => [{ address: '127.0.0.1', family: 4 }];

async function setUp(options: Partial<OutboundOptions> = {}) {
  const receiver = await startReceiver();
  const client = createOutboundClient({
    allowedCidrs: LOOPBACK,
    resolveHost: toLoopback,
    ...options,
  });
  onTestFinished(async () => {
    await client.close();
    await receiver.stop();
  });

  const post = (url = receiver.url) => client.post({ url, headers: {}, body: '{}' });

  return { receiver, client, post, namedUrl: receiver.url.replace('127.0.0.1', 'erp.test') };
}

test('a private address is refused when saved and when connecting, however it is written', async () => {
  const { receiver, client, post, namedUrl } = await setUp({ allowedCidrs: [] });
  const spellings = ['127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'];
  const urls = [namedUrl, ...spellings.map((host) => receiver.url.replace('127.0.0.1', host))];
  const namesTheSetting = expect.stringContaining('WEBHOOK_ALLOWED_CIDRS');

  for (const url of urls) {
    expect(await client.checkUrl('url', url)).toMatchObject({
      refusal: { status: 422, code: 'address_not_allowed', detail: namesTheSetting },
    });
    expect(await post(url)).toEqual({ isAnswered: false, error: namesTheSetting });
  }
  expect(receiver.requests).toEqual([]);
});

test('a name that resolves only after it was saved is still vetted', async () => {
  let resolve: typeof toLoopback = () => Promise.reject(new Error('ENOTFOUND'));
  const { client, post, namedUrl } = await setUp({
    allowedCidrs: [],
    resolveHost: () => resolve(),
  });

  expect(await client.checkUrl('url', namedUrl)).toMatchObject({ ok: true });
  resolve = toLoopback;

  expect(await post(namedUrl)).toMatchObject({ error: expect.stringContaining('private') });
});

test('an allowed range is reached by name and by number', async () => {
  const { post, namedUrl } = await setUp();

  expect(await post()).toMatchObject({ statusCode: 200 });
  expect(await post(namedUrl)).toMatchObject({ statusCode: 200 });
});

test.each(['', 'erp.test/hook', 'ftp://erp.test', 'https://ann:secret@erp.test'])(
  '"%s" is no usable URL',
  async (url) => {
    const { client } = await setUp();

    expect(await client.checkUrl('url', url)).toMatchObject({ refusal: { status: 400 } });
  },
);

test('a redirect is an answer, and is not followed', async () => {
  const { receiver, post } = await setUp();
  receiver.answerWith({ status: 307, headers: { location: receiver.url } });

  expect(await post()).toMatchObject({ statusCode: 307 });
  expect(receiver.requests).toHaveLength(1);
});

test('a receiver that hangs is given up on', async () => {
  const { receiver, post } = await setUp({ timeoutMs: 50 });
  receiver.answerWith('hang');

  expect(await post()).toEqual({ isAnswered: false, error: 'No answer within 0.05 s.' });
});

test('only the start of a long answer is kept', async () => {
  const { receiver, post } = await setUp();
  receiver.answerWith({ status: 503, headers: { 'retry-after': '7' }, body: 'x\0'.repeat(1e6) });

  expect(await post()).toMatchObject({ retryAfter: '7', excerpt: 'x'.repeat(250) });
});
