import type { TextFile } from './encoding.ts';
import { MAX_FEATURE_MEGABYTES, unusableFile } from './sheet.ts';

const MAX_DEPTH = 32;

/** The open brackets at the start of a record in a list, however wrapped, or of a row. */
const LIST_ITEM = /^(\{*\[\{|\{?\[\[)$/;

/** One record on each line, or indented records that each start at the margin. */
const SEQUENCE = /^\s*\{(.*\}[ \t]*[\r\n]+\s*\{|[^]*?\n\}\s*\{)/;

/**
 * Hands over the items of the outermost lists one at a time, each with the key of its list, and
 * returns the JSON around them. Parsing a large file in one call would hold up other requests.
 */
export async function splitItems(
  text: TextFile,
  onItem: (json: string, list: string) => void,
): Promise<string> {
  const isSequence = SEQUENCE.test(text.head);
  let [outer, item, path, key, list] = ['', '', '', '', ''];
  let [itemDepth, isInString, isEscaped] = [0, false, false];

  for await (const chunk of text.chunks()) {
    let start = 0;

    for (let index = 0; index < chunk.length; index++) {
      const character = chunk.charAt(index);

      if (isInString) {
        isInString = isEscaped || character !== '"';
        isEscaped = !isEscaped && character === '\\';
        if (isInString && itemDepth === 0 && key.length < 100) key += character;
      } else if (character === '"') {
        [isInString, key] = [true, ''];
      } else if (character === '{' || character === '[') {
        path += character;

        if (itemDepth === 0 && (isSequence || LIST_ITEM.test(path))) {
          outer += chunk.slice(start, index) + (isSequence ? '' : '0');
          [start, itemDepth] = [index, path.length];
        } else if (path.length > MAX_DEPTH) {
          throw unusableFile('unreadable_file.depth', { maxDepth: MAX_DEPTH });
        } else if (itemDepth === 0 && character === '[') {
          list = key;
        }
      } else if (character === '}' || character === ']') {
        if (path && path.length === itemDepth) {
          onItem(item + chunk.slice(start, index + 1), list);
          [start, itemDepth, item] = [index + 1, 0, ''];
        }
        path = path.slice(0, -1);
      }
    }

    if (itemDepth > 0) item += chunk.slice(start);
    else outer += chunk.slice(start);

    if (item.length > MAX_FEATURE_MEGABYTES * 1024 * 1024) {
      throw unusableFile('file_too_large.feature', { maxMegabytes: MAX_FEATURE_MEGABYTES });
    }
  }

  if (itemDepth > 0) onItem(item, list);

  return isSequence ? `[${outer}]` : outer;
}
