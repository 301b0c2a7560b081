import chardet from 'chardet';
import iconv from 'iconv-lite';
import type { CountryCode } from '../../../base/kernel/phone.ts';
import { type Finding, findingFor } from '../../../contracts/catalogue/import-problems-stored.ts';

const SAMPLE_BYTES = 256 * 1024;
const SAMPLE_WORDS = 500;

/** In Shift JIS and Big5, a bar may be the second byte of a letter, such as ポ or 會. */
const BETWEEN_WORDS = /(?:[ -?\t\r\n]|(?<![\x80-\xff])\|)+/;

/** Offices in Japan and Taiwan define letters of their own, which no code page has. */
const MAX_BROKEN_SHARE = 0.05;

const WESTERN = ['àâçéèêëîïôœùûü', 'äöüßé', 'áéíñóúüàèòç', 'áâãàçéêíóôõú', 'àèéìòù', 'æøåäöé'];
const ICELANDIC = 'áðéíóúýþæö';
const VIETNAMESE = 'àáảãạăằắẳẵặâầấẩẫậđèéẻẽẹêềếểễệìíỉĩịòóỏõọôồốổỗộơờớởỡợùúủũụưừứửữựỳýỷỹỵ';
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžäľô', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'];

/** Each Latin code page with the accented letters of the languages written in it, commonest first. */
const LATIN_PAGES: Record<string, string[]> = {
  'windows-1252': [...WESTERN, ICELANDIC, 'äöõüšž'],
  'windows-1250': CENTRAL,
  'windows-1254': ['çğıöşüâî'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž'],
  'iso-8859-2': CENTRAL,
  'iso-8859-15': WESTERN,
  macintosh: WESTERN,
  cp850: WESTERN,
  cp852: CENTRAL,
  'windows-1258': [VIETNAMESE],
};

/** What Excel saves in each country where that is not windows-1252. */
const COUNTRIES_BY_PAGE = {
  'windows-1250': 'PL CZ SK HU RO SI HR BA AL',
  'windows-1251': 'RU UA BY BG MK KZ KG',
  'windows-1253': 'GR CY',
  'windows-1254': 'TR AZ',
  'windows-1255': 'IL',
  'windows-1256': 'SA AE EG IQ JO KW LB QA OM BH IR',
  'windows-1257': 'LT LV EE',
  'windows-1258': 'VN',
  'windows-874': 'TH',
  cp932: 'JP',
  gb18030: 'CN',
  cp949: 'KR',
  cp950: 'TW HK',
};

/** The detector names the standard, and Windows writes a superset of it. */
const WINDOWS_PAGES: Record<string, string> = {
  'euc-kr': 'cp949',
  shift_jis: 'cp932',
  big5: 'cp950',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
};

const TWO_BYTE_PAGE = /^cp9\d\d$/;
const OTHER_SCRIPT_PAGE = /^(windows-(125[1356]|874)|cp9\d\d|gb18030|euc-jp|koi8-r|iso-8859-[56])$/;

export interface CodePageGuess {
  encoding: string;
  /** Set when another code page would give other text that is just as likely. */
  doubt?: Finding;
}

/** The words that hold a byte beyond ASCII: only they tell code pages apart. */
function tellingWords(bytes: Buffer): Buffer[] {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 100);
  const words = bytes.toString('latin1', start, start + SAMPLE_BYTES).split(BETWEEN_WORDS);

  // The sample may end inside a letter.
  if (start + SAMPLE_BYTES < bytes.length && words.length > 1) words.pop();

  return [...new Set(words.filter((word) => /[\x80-\xff]/.test(word)))]
    .slice(0, SAMPLE_WORDS)
    .map((word) => Buffer.from(word, 'latin1'));
}

function readsAsLanguage(word: string, alphabets: string[]): boolean {
  const accented =
    word.replace(/^[«“„‘¿¡£€]|[»”“…®™€°]$/g, '').match(/[^ -~’´–—ºª°\u00a0İ]/g) ?? [];
  const hasOddCase = /\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}{2}(?![a-zßºª])\p{Ll}|\p{L}[–—]\p{Ll}/u.test(
    word,
  );

  return (
    !hasOddCase &&
    alphabets.some((letters) => accented.every((letter) => letters.includes(letter.toLowerCase())))
  );
}

function likeliestLatinPages(words: Buffer[]): { pages: string[]; share: number } {
  const scored = Object.entries(LATIN_PAGES).map(([page, alphabets]) => ({
    page,
    score: words.filter((word) => readsAsLanguage(iconv.decode(word, page).normalize(), alphabets))
      .length,
  }));
  const best = Math.max(...scored.map(({ score }) => score));

  return {
    pages: scored.filter(({ score }) => score === best).map(({ page }) => page),
    share: best / words.length,
  };
}

function fitsPage(words: Buffer[], page: string): boolean {
  const broken = words.filter((word) => iconv.decode(word, page).includes('\uFFFD')).length;

  return broken <= (TWO_BYTE_PAGE.test(page) ? Math.round(words.length * MAX_BROKEN_SHARE) : 0);
}

function likeliestOtherPages(words: Buffer[], localPage: string | undefined): string[] {
  const sample = Buffer.concat(words.flatMap((word) => [word, Buffer.from(' ')]));
  const matches = chardet
    .analyse(sample)
    .map(({ name, confidence }) => ({
      page: WINDOWS_PAGES[name.toLowerCase()] ?? name.toLowerCase(),
      confidence,
    }))
    .concat({ page: localPage ?? 'windows-1251', confidence: 0 })
    .filter(({ page }) => OTHER_SCRIPT_PAGE.test(page))
    .filter(({ page }) => fitsPage(words, page));
  const sure = matches.filter(({ confidence }) => confidence >= 80);

  return (sure.length > 0 ? sure : matches).map(({ page }) => page);
}

/**
 * Picks a legacy code page. A statistical detector needs prose, and a store list has a few names,
 * so Latin pages are judged by whether each word is spelled with one language's letters.
 */
export function guessCodePage(bytes: Buffer, country?: CountryCode): CodePageGuess {
  const words = tellingWords(bytes);
  const localPage = Object.entries(COUNTRIES_BY_PAGE).find(
    ([, countries]) => country && countries.includes(country),
  )?.[0];

  const latin = likeliestLatinPages(words);
  const unbroken = words.filter((word) => /[\x80-\xff]{3}/.test(word.toString('latin1')));
  // Vietnamese writes its tones as bytes of their own, so it has long runs too.
  const isVietnamese = latin.pages[0] === 'windows-1258' && latin.share > 0.9;
  // Half of the second bytes in Shift JIS and Big5 are ASCII, so short words have no long runs.
  const mayBeLocal = TWO_BYTE_PAGE.test(localPage ?? '') && latin.share < 0.9;
  const otherPages =
    !isVietnamese && (mayBeLocal || unbroken.length > words.length / 3)
      ? likeliestOtherPages(words, localPage)
      : [];
  const pages = otherPages.length > 0 ? otherPages : latin.pages;

  const expected = localPage ?? (country && 'windows-1252');
  if (expected && pages.includes(expected)) return { encoding: expected };

  const [encoding = 'windows-1252', ...rivals] = pages;
  const disputed = words.find((word) =>
    rivals.some((rival) => iconv.decode(word, rival) !== iconv.decode(word, encoding)),
  );
  const example = disputed ?? (pages === latin.pages && latin.share < 0.8 ? words[0] : undefined);
  if (!example) return { encoding };

  return {
    encoding,
    doubt: findingFor('encoding_guessed', { encoding, example: iconv.decode(example, encoding) }),
  };
}
