import { fold, foldedWords } from '../../base/kernel/fold.ts';
import { type HeaderNames, LINKING_WORDS } from './header-names.ts';

/** Shapefiles, and whatever was exported from one, cut their headers to this length. */
const SHAPEFILE_HEADER_LENGTH = 10;

/** A database's mark of a column's type, as in NU_LATITUDE and DSC_ENDERECO. */
const TYPE_PREFIX = /^(nu|ds|dsc|vl|vlr|tx|txt|nm)_/i;

/** Among shorter words, one letter more or less makes another word. */
const MIN_SLIP_LENGTH = 6;
const MIN_SWAP_LENGTH = 4;

/** Words in their own right, one slip away from a header. */
const NOT_SLIPS = /county|contract|stated|status|managed|mobility|posted|person[ae]l$|regional$/;

/** Scripts that put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;
const MAX_WORD_LENGTH = 12;

export interface Match<Field> {
  field: Field;
  /** The lower, the more surely the header means the field. */
  rank: number;
}

/** True if `typed` is `name` with one letter added, dropped or changed, or two turned round. */
function isSlipOf(typed: string, name: string): boolean {
  // A wrong first letter makes another word: altitude, estate.
  if (typed === name || typed[0] !== name[0]) return false;

  let at = 0;
  while (typed[at] === name[at]) at += 1;

  const [a, b] = [typed.slice(at), name.slice(at)];
  if (/^\d/.test(a) || /^\d/.test(b)) return false;

  if (a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2)) {
    return name.length >= MIN_SWAP_LENGTH;
  }

  const isOneLetter = a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1);

  return isOneLetter && name.length >= MIN_SLIP_LENGTH;
}

/** Says which field a header names, from the surest way to tell down to a mere hint. */
export class HeaderMatcher<Field extends string> {
  readonly fields: Field[] = [];
  readonly #matches = new Map<string, Match<Field>>();
  readonly #exactFields: Field[];

  constructor(names: HeaderNames<Field>, exactFields: Field[]) {
    this.#exactFields = exactFields;

    for (const field in names) {
      this.fields.push(field);

      for (const [rank, name] of names[field].entries()) {
        if (!this.#matches.has(name)) this.#matches.set(name, { field, rank });
      }
    }
  }

  recognise(header: string): Match<Field> | undefined {
    const bare = header.replace(/[([（][^()[\]（）]*[)\]）]/g, '').replace(TYPE_PREFIX, '');

    return (
      this.#whole(header) ??
      this.#axisInBrackets(header) ??
      this.#onlyField([this.#whole(bare)]) ??
      this.#inTwoLanguages(header) ??
      this.#cutShort(header)
    );
  }

  misspelt(header: string): Field | undefined {
    const typed = fold(header);
    if (NOT_SLIPS.test(typed) || /\p{sc=Han}|\p{sc=Hangul}/u.test(typed)) return undefined;

    return this.#onlyField(this.#where((name) => isSlipOf(typed, name)))?.field;
  }

  /** The fields that a part of the header names, as "Owner's mobile" does the phone. */
  hints(header: string): Field[] {
    const parts = foldedWords(header.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).flatMap((word) =>
      UNSPACED.test(word)
        ? Array.from({ length: MAX_WORD_LENGTH }, (_, at) => [
            word.slice(0, at + 2),
            word.slice(-at - 2),
          ]).flat()
        : [word],
    );

    return parts.flatMap((part) => this.#matches.get(part)?.field ?? []);
  }

  #whole(header: string): Match<Field> | undefined {
    const words = foldedWords(header.replace(/#|n[°º]/i, ' no '));
    const match =
      this.#matches.get(words.join('')) ??
      this.#matches.get(words.filter((word) => !LINKING_WORDS.has(word)).join(''));

    // A portal such as CKAN adds "_id" beside the list's own "id".
    return match && header.startsWith('_') ? { ...match, rank: match.rank + 0.5 } : match;
  }

  /** Surveyors in Japan call north X, so the bracket has the last word: "X座標（緯度）". */
  #axisInBrackets(header: string): Match<Field> | undefined {
    const inside = /^[XYＸＹ](?:[座坐]標)? ?[(（](.+)[)）]$/i.exec(header)?.[1];

    return inside ? this.#whole(inside) : undefined;
  }

  /** "緯度Lat", "Name / नाम", "Telp/HP". */
  #inTwoLanguages(header: string): Match<Field> | undefined {
    const latin = /[\p{sc=Latin}\d]+/gu;
    const halves = /[/|\n]/.test(header)
      ? header.split(/[/|\n]/)
      : [header.match(latin)?.join(' ') ?? '', header.replace(latin, ' ')];

    return this.#onlyField(halves.map((half) => this.#whole(half)));
  }

  #cutShort(header: string): Match<Field> | undefined {
    if (!header.includes('_') || header.length !== SHAPEFILE_HEADER_LENGTH) return undefined;

    const start = fold(header);
    const longer = this.#where((name) => name.startsWith(start));

    return this.#onlyField(longer.filter(({ field }) => !this.#exactFields.includes(field)));
  }

  #where(test: (name: string) => boolean): Match<Field>[] {
    const found: Match<Field>[] = [];
    for (const [name, match] of this.#matches) if (test(name)) found.push(match);

    return found;
  }

  /** A guess stands if all its readings agree, on a field that may be guessed. */
  #onlyField([first, ...rest]: (Match<Field> | undefined)[]): Match<Field> | undefined {
    if (!first || this.#exactFields.includes(first.field)) return undefined;

    return rest.every((match) => match?.field === first.field) ? first : undefined;
  }
}
