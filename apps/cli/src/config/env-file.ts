import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';

type Variables = Record<string, string | undefined>;
type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const REPLACEMENT_CHARACTER = '\uFFFD';

/** A line that sets an unquoted URL with a `#` in its user or password. */
const URL_WITH_HASH = /^\s*(?:export\s+)?(\w+)\s*=\s*(\w+:\/\/(?:[^\s#@]*|[^\s#/]*)#\S*@\S*)/gm;

/** Without a mark, UTF-16 shows in the zero byte beside each ASCII character. */
function encodingOf(bytes: Buffer): Encoding {
  const mark = bytes.toString('hex', 0, 2);

  if (mark === 'fffe') return 'utf-16le';
  if (mark === 'feff') return 'utf-16be';
  if (!bytes.includes(0)) return 'utf-8';

  const zerosAt = (parity: number): number =>
    bytes.filter((byte, index) => byte === 0 && index % 2 === parity).length;

  return zerosAt(0) > zerosAt(1) ? 'utf-16be' : 'utf-16le';
}

function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  const isUtf16 = encoding !== 'utf-8';

  // Files that were joined have a mark at the start of each part.
  const text = new TextDecoder(encoding)
    .decode(bytes)
    .replaceAll(/\r\n?/g, '\n')
    .replaceAll(/^\uFEFF/gm, '');

  // UTF-8 that is read as UTF-16 gives lines that start with no name and no `#`.
  const isGarbled = isUtf16 && (text.includes(REPLACEMENT_CHARACTER) || /^\P{ASCII}/mu.test(text));

  if (isGarbled || text.includes('\0')) {
    throw new Error('it is not all UTF-8 or all UTF-16. Save it as UTF-8.');
  }

  return text;
}

function parse(bytes: Buffer): Variables {
  const text = decode(bytes);
  const variables = parseEnv(text);

  // Cut off as a comment, the rest would leave a URL that may name another host.
  for (const [, name = '', url = ''] of text.matchAll(URL_WITH_HASH)) {
    if (variables[name] === url.split('#')[0]) variables[name] = url;
  }

  // An older encoding does no harm in a comment.
  const damaged = isUtf8(bytes)
    ? undefined
    : Object.entries(variables).find((entry) => entry.join().includes(REPLACEMENT_CHARACTER));
  if (damaged) throw new Error(`the line of ${damaged[0]} is not UTF-8. Save it as UTF-8.`);

  return variables;
}

/** All of a file's variables, or a refusal: with some missing, another database might be used. */
export function readEnvFile(path: string): Variables {
  if (!existsSync(path)) return {};

  try {
    return parse(readFileSync(path));
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);

    throw new PlainError(`${resolve(path)} cannot be read: ${reason}`);
  }
}
