// Texts that are sent together share one request to Infobip, and each keeps an outcome of its own.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { readConfig } from '@fieldproof/cli/config/config';
import { sandboxEnvironment } from '@fieldproof/sandbox/environment';
import { createInfobipClient } from '@fieldproof/shared/messaging/providers/infobip/client';
import { signInByKey } from '@fieldproof/shared/messaging/providers/infobip/sign-in';
import { createInfobipSms } from '@fieldproof/shared/messaging/providers/infobip/sms';
import { expect, onTestFinished, test } from 'vitest';

const PENDING = { groupId: 1, id: 26 };
const NO_CREDIT = { groupId: 5, id: 12 };

/** `answer` gets the ids of a request's texts, and gives a status and a body. */
async function infobipThat(answer) {
  const requests: string[][] = [];
  const server = createServer((request, response) => {
    void json(request).then(({ messages }) => {
      const ids = messages.map(({ destinations }) => destinations[0].messageId);
      const [status, body] = answer(ids);

      requests.push(ids);
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    });
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const url = `http://127.0.0.1:${server.address().port}`;
  const [config] = readConfig(sandboxEnvironment(url)).sms.providers;
  const provider = createInfobipSms(config, createInfobipClient(config, signInByKey('key')), '/');

  const sendOne = (reference) =>
    provider.send({
      reference,
      to: '+447700900001',
      text: 'Your visit code is 482913',
      encoding: 'gsm7',
      sender: null,
      validitySeconds: 300,
      dlt: null,
      publicUrl: 'https://app.example.com',
    });

  async function send(references) {
    return (await Promise.all(references.map(sendOne))).map(({ outcome }) => outcome);
  }

  return { requests, send };
}

function acceptAll(ids) {
  return [200, { messages: ids.map((messageId) => ({ messageId, status: PENDING })) }];
}

test('each text is found in the answer by its id, and one that is missing is unknown', async () => {
  const messages = [
    { messageId: 'c', status: PENDING },
    { messageId: 'a', status: NO_CREDIT },
  ];
  const { requests, send } = await infobipThat(() => [200, { messages }]);

  expect(await send(['a', 'b', 'c'])).toEqual(['account_fault', 'unknown', 'accepted']);
  expect(requests).toEqual([['a', 'b', 'c']]);
});

test('a malformed text fails alone', async () => {
  const { send } = await infobipThat((ids) => (ids.includes('bad') ? [400, {}] : acceptAll(ids)));

  expect(await send(['a', 'bad', 'c'])).toEqual(['accepted', 'permanent', 'accepted']);
});

test('a request that may have been taken is not made again', async () => {
  const { requests, send } = await infobipThat(() => [504, {}]);

  expect(await send(['a', 'b'])).toEqual(['unknown', 'unknown']);
  expect(requests).toHaveLength(1);
});

test('a request holds 50 texts at most, and every text goes once', async () => {
  const references = Array.from({ length: 120 }, (_, index) => `text-${index}`);
  const { requests, send } = await infobipThat(acceptAll);

  expect(new Set(await send(references))).toEqual(new Set(['accepted']));
  expect(requests.map(({ length }) => length).toSorted((a, b) => a - b)).toEqual([20, 50, 50]);
  expect(requests.flat().toSorted()).toEqual(references.toSorted());
});
