import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const SPELLINGS = [
  [
    '203.0.113.6',
    '203.0.113.6:50001',
    '203.0.113.6:50002',
    '::ffff:203.0.113.6',
    '::ffff:203.0.113.6:50003',
    '[::ffff:203.0.113.6]:50004',
    '[::ffff:cb00:7106]:50005',
    '203.0.113.6:50006, 192.0.2.10:443',
    '198.51.100.1, 203.0.113.6:50007,[::ffff:192.0.2.10]:443',
  ],
  ['2001:db8::1', '[2001:db8::1]:443', '[2001:DB8::1]:444', '[2001:db8::1]', '2001:db8::1:50001'],
  ['203.0.113.7:50001, 192.0.2.10:443', '203.0.113.7'],
];

test('an address has one sign-in limit, however a proxy writes it', async () => {
  const { stranger } = await startWorld({
    env: { RATE_LIMIT_PER_MINUTE: '10', TRUST_PROXY: 'loopback, 192.0.2.10' },
  });

  for (const spellings of SPELLINGS) {
    for (const [index, hops] of spellings.entries()) {
      const headers = { 'x-forwarded-for': hops };
      const { status } = await stranger.post('/v1/sessions', { token: 'x' }, headers);

      expect(status === 429, hops).toBe(index > 0);
    }
  }
});
