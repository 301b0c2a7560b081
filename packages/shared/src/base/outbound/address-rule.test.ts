import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAddressAllowed, isCidr } from './address-rule.ts';

test.each([
  '127.0.0.1',
  '0.0.0.0',
  '10.1.2.3',
  '172.31.255.255',
  '192.168.0.1',
  '169.254.10.10',
  '100.64.0.1',
  '224.0.0.1',
  '255.255.255.255',
  '::',
  '::1',
  'fe80::1%eth0',
  'fd00::1',
  '::ffff:10.0.0.1',
  '::a00:1',
  '64:ff9b::10.0.0.1',
  '2002:a00:1::',
  'not an address',
])('%s is refused by default', (ip) => {
  expect(isAddressAllowed(ip, [])).toBe(false);
});

test.each(['11.0.0.1', '172.32.0.1', '2a00::1', '64:ff9b::11.0.0.1'])('%s is public', (ip) => {
  expect(isAddressAllowed(ip, [])).toBe(true);
});

test('an allowed range opens its own addresses and no others', () => {
  const allowed = ['10.1.0.0/16', 'fd00::/8'];

  expect(isAddressAllowed('10.1.255.255', allowed)).toBe(true);
  expect(isAddressAllowed('fd12::1', allowed)).toBe(true);
  expect(isAddressAllowed('10.2.0.0', allowed)).toBe(false);
  expect(isAddressAllowed('::1', allowed)).toBe(false);
});

test('writing an IPv4 address as IPv6 never changes the answer', async () => {
  await fc.assert(
    fc.property(fc.ipV4(), fc.constantFrom('::ffff:', '64:ff9b::'), (ip, prefix) => {
      expect(isAddressAllowed(prefix + ip, ['10.0.0.0/9'])).toBe(
        isAddressAllowed(ip, ['10.0.0.0/9']),
      );
    }),
  );
});

test('a range needs a whole address and a prefix length', () => {
  expect(['10.0.0.0/8', '::1/128'].every(isCidr)).toBe(true);
  expect(['10.0.0.0', '10/8', '10.0.0.0/33', 'lan'].some(isCidr)).toBe(false);
});
