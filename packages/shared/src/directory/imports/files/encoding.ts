import { isUtf8 } from 'node:buffer';
import { setImmediate } from 'node:timers/promises';
import iconv from 'iconv-lite';
import type { CountryCode } from '../../../base/kernel/phone.ts';
import type { StoredProblem } from '../../../contracts/catalogue/import-problems-stored.ts';
import { guessCodePage } from './code-pages.ts';
import { unusableFile } from './sheet.ts';

const HEAD_BYTES = 128 * 1024;

/** Parsing this much takes a few milliseconds, and other requests wait no longer than that. */
const CHUNK_BYTES = 32 * 1024;

/** UTF-32 comes first: its little-endian mark starts with that of UTF-16. */
const BYTE_ORDER_MARKS = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  efbbbf: 'utf-8',
  fffe: 'utf-16le',
  feff: 'utf-16be',
};

export interface TextFile {
  encoding: string;
  /** The start of the text: enough to find a separator and a header. */
  head: string;
  chunks(): AsyncIterable<string>;
  warnings: StoredProblem[];
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString('hex');

  return Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
}

/** Digits and separators leave a zero in every other byte of UTF-16. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];

  if (Math.abs(even - odd) <= start.length / 10) return undefined;

  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** True also with a few stray bytes: the rows that hold them get a warning. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;

  const letters = bytes.toString('utf8', 0, 8 * HEAD_BYTES).match(/\P{ASCII}/gu) ?? [];
  const broken = letters.filter((letter) => letter === '\uFFFD').length;

  return broken * 4 < letters.length;
}

/** XML and HTML name their encoding. One that reads as ASCII here is not UTF-16, whatever it says. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 2000).trimStart();
  const name = /<(?:\?xml|meta)[^>]*(?:encoding|charset)=["']?([\w-]+)/i
    .exec(start)?.[1]
    ?.toLowerCase();

  if (!start.startsWith('<') || !name || /^(utf|ucs|unicode|hex|base64|us-ascii)/.test(name))
    return undefined;
  if (name === 'iso-8859-1') return 'windows-1252';

  return iconv.encodingExists(name) ? name : undefined;
}

/** A byte-order mark wins over `encoding`, which wins over a guess. */
export function openText(
  bytes: Buffer,
  options: { encoding?: string; country?: CountryCode },
): TextFile {
  const given = options.encoding?.trim().toLowerCase() || undefined;

  if (given && (!iconv.encodingExists(given) || /^(hex|base64)$/.test(given))) {
    throw unusableFile('unknown_encoding', { encoding: options.encoding ?? given });
  }

  const known =
    markedEncoding(bytes) ??
    given ??
    unmarkedUtf16(bytes) ??
    (isMostlyUtf8(bytes) ? 'utf-8' : declaredEncoding(bytes));
  const { encoding, doubt } = known ? { encoding: known } : guessCodePage(bytes, options.country);

  return {
    encoding,
    head: iconv.decode(bytes.subarray(0, HEAD_BYTES), encoding),
    warnings: doubt ? [{ row: 1, column: null, severity: 'warning', ...doubt }] : [],

    async *chunks() {
      const decoder = iconv.getDecoder(encoding);

      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
        yield decoder.write(bytes.subarray(start, start + CHUNK_BYTES));
        await setImmediate();
      }

      yield decoder.end() ?? '';
    },
  };
}
