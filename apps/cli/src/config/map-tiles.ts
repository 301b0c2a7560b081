import type { MapTiles } from '@fieldproof/shared/contracts/app-config';
import type { EnvReader } from './env.ts';

/** Strict about the host, which goes into the content security policy. */
const TILE_HOST = /^https?:\/\/(\{s\}\.)?[\w.-]+(:\d+)?\//;

function parseTileUrl(url: string): string | null {
  const hasPosition = [/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(url));

  // Leaflet throws on a placeholder that it does not know.
  const hasUnknown = /[{}]/.test(url.replace(/\{([srzx]|-?y)\}/g, ''));

  return TILE_HOST.test(url) && hasPosition && !hasUnknown ? url : null;
}

/** Without a tile server, maps draw on a plain grid and no position leaves the site. */
export function readMapTiles(read: EnvReader): MapTiles | null {
  const expected = 'a URL such as https://tiles.example.com/{z}/{x}/{y}.png';
  const url = read.parsed('MAP_TILE_URL', expected, parseTileUrl);

  return url ? { url, attribution: read.text('MAP_TILE_ATTRIBUTION') ?? '' } : null;
}
