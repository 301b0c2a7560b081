import { lacksOutsideData, readOutsideJson } from '@fieldproof/testkit/outside-data';
import * as fc from 'fast-check';
import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { newEndpointSecret, signatureHeaders } from './signing.ts';

interface Vector {
  secret: string;
  id: string;
  timestamp: number;
  payload: string;
  signature: string;
}

test.skipIf(lacksOutsideData)('the published vectors match', () => {
  const { vectors } = readOutsideJson('data/vectors/webhooks.json') as { vectors: Vector[] };

  expect(vectors).toHaveLength(2);
  for (const { secret, id, timestamp, payload, signature } of vectors) {
    const headers = signatureHeaders({ id, body: payload }, [secret], new Date(timestamp * 1000));

    expect(headers['webhook-signature']).toBe(signature);
  }
});

test('the reference library accepts any payload under each secret, and under no other', async () => {
  const secrets = [newEndpointSecret(), newEndpointSecret()];

  await fc.assert(
    fc.property(fc.uuid(), fc.string({ unit: 'binary' }), (id, text) => {
      const body = JSON.stringify({ text });
      const headers = signatureHeaders({ id, body }, secrets, new Date());

      for (const secret of secrets) {
        expect(new Webhook(secret).verify(body, headers)).toEqual({ text });
      }
      expect(() => new Webhook(newEndpointSecret()).verify(body, headers)).toThrow(/signature/);
    }),
  );
});
