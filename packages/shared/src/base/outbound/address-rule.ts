import ipaddr from 'ipaddr.js';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** IPv6-only networks reach IPv4 through this prefix, with the address in the last four bytes. */
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');

type Address = ipaddr.IPv4 | ipaddr.IPv6;

export function isCidr(text: string): boolean {
  return ipaddr.IPv4.isValidCIDRFourPartDecimal(text) || ipaddr.IPv6.isValidCIDR(text);
}

/** Whether we may connect to `ip`: it is on the public internet, or in an allowed range. */
export function isAddressAllowed(ip: string, allowedCidrs: readonly string[]): boolean {
  if (!ipaddr.isValid(ip)) return false;

  const address = withoutIpv6Wrapping(ipaddr.process(ip));

  return isPublic(address) || allowedCidrs.some((cidr) => isIn(address, ipaddr.parseCIDR(cidr)));
}

function withoutIpv6Wrapping(address: Address): Address {
  return isIn(address, NAT64) ? ipaddr.fromByteArray(address.toByteArray().slice(-4)) : address;
}

function isPublic(address: Address): boolean {
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || isIn(address, GLOBAL_IPV6));
}

function isIn(address: Address, range: [Address, number]): boolean {
  return address.kind() === range[0].kind() && address.match(range);
}
