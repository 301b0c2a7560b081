import { Parser } from 'htmlparser2';
import type { TextFile } from './encoding.ts';
import { unusableFile } from './sheet.ts';

/** Browsers stop here too. */
const MAX_DEPTH = 512;

export type Attributes = Record<string, string | undefined>;

/** Names come in lower case and without their namespace prefix. */
export interface MarkupReader {
  open(name: string, attributes: Attributes): void;
  text(text: string): void;
  close(name: string): void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}

/** The parser knows no DTD: it expands no declared entity and fetches nothing. */
export function markupParser(
  dialect: 'xml' | 'html',
  reader: MarkupReader,
): { write(chunk: string): void; end(): void } {
  const xmlMode = dialect === 'xml';
  let [depth, hasEnded] = [0, false];

  const parser = new Parser(
    {
      onopentag(name, given) {
        if (++depth > MAX_DEPTH) {
          throw unusableFile('unreadable_file.markup_depth', { maxDepth: MAX_DEPTH });
        }

        const attributes: Attributes = {};
        for (const key in given) attributes[localName(key)] = given[key];

        reader.open(localName(name), attributes);
      },
      ontext: (text) => reader.text(text),
      onclosetag(name) {
        // HTML may leave most tags open, but an open table has lost its last rows.
        if (hasEnded && (xmlMode || name === 'table')) {
          throw unusableFile('unreadable_file.markup', { element: name.slice(0, 60) });
        }

        depth--;
        reader.close(localName(name));
      },
      onprocessinginstruction(_, declaration) {
        if (xmlMode && /!ENTITY/.test(declaration)) {
          throw unusableFile('unsupported_format.entities');
        }
      },
    },
    { xmlMode, recognizeSelfClosing: true },
  );

  return {
    write: (chunk) => parser.write(chunk),
    end() {
      hasEnded = true;
      parser.end();
    },
  };
}

export async function readMarkup(
  text: TextFile,
  dialect: 'xml' | 'html',
  reader: MarkupReader,
): Promise<void> {
  const parser = markupParser(dialect, reader);

  for await (const chunk of text.chunks()) parser.write(chunk);
  parser.end();
}

/** An attribute that counts something, such as a span or a repeat. */
export function countIn(attribute: string | undefined, otherwise = 1): number {
  const count = Number.parseInt(attribute ?? '', 10);

  return count > 0 ? count : otherwise;
}
