import type { MapTiles } from '@fieldproof/shared/contracts/app-config';
import { isTileUrl } from '@fieldproof/shared/contracts/site-addresses';
import type { EnvReader } from './env.ts';

/** Without a tile server, maps draw on a plain grid and no position leaves the site. */
export function readMapTiles(read: EnvReader): MapTiles | null {
  const expected = 'a URL such as https://tiles.example.com/{z}/{x}/{y}.png';
  const url = read.parsed('MAP_TILE_URL', expected, (text) => (isTileUrl(text) ? text : null));

  return url ? { url, attribution: read.text('MAP_TILE_ATTRIBUTION') ?? '' } : null;
}
