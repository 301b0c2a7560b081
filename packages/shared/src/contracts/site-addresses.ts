/** Strict about the host, which goes into the content security policy. */
const TILE_HOST = /^https?:\/\/(\{s\}\.)?[\w.-]+(:\d+)?\//;

const LOOPBACK_HOST = /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost)$/;

export function isTileUrl(url: string): boolean {
  const hasPosition = [/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(url));

  // Leaflet throws on a placeholder that it does not know.
  const hasUnknown = /[{}]/.test(url.replace(/\{([srzx]|-?y)\}/g, ''));

  return TILE_HOST.test(url) && hasPosition && !hasUnknown;
}

/** Judged by its form alone: a host of its own, and HTTPS, without which a phone gives no GPS fix. */
export function suitsPhones(address: string): boolean {
  if (!URL.canParse(address)) return false;

  const { protocol, hostname } = new URL(address);

  return protocol === 'https:' && !LOOPBACK_HOST.test(hostname);
}
