import { expect, test } from 'vitest';
import type { Keys } from '../../base/kernel/keys.ts';
import { vapidAuthorization } from './vapid.ts';

const keys = { derive: () => Buffer.alloc(32, 7) } as unknown as Keys;

const tokenAt = (minutes: number, endpoint = 'https://push.example.com/a') =>
  vapidAuthorization(keys, 'https://visits.example.com', endpoint, new Date(minutes * 60_000));

test('a token serves one push service for an hour', () => {
  const first = tokenAt(0);

  expect(tokenAt(59, 'https://push.example.com/b')).toBe(first);
  expect(tokenAt(59, 'https://push.example.org/a')).not.toBe(first);
  expect(tokenAt(60)).not.toBe(first);
});
