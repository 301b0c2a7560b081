import type { CountryCode } from '../../../base/kernel/phone.ts';
import { delimitedSheets } from './delimited.ts';
import { openText } from './encoding.ts';
import { geoJsonSheet } from './geojson.ts';
import { type Sheet, UnusableFile } from './sheet.ts';
import { workbookSheets } from './workbook.ts';

export interface OpenOptions {
  encoding?: string;
  sheet?: string;
  /** Settles between code pages that read equally well. */
  country?: CountryCode;
}

const ZIP_SIGNATURE = '504b0304';

const OTHER_SIGNATURES = {
  d0cf11e0: 'an Excel 97-2003 workbook, or one with a password',
  '1f8b': 'a gzip archive',
  '255044462d': 'a PDF',
  '89504e47': 'a picture',
  ffd8ff: 'a picture',
};

function unsupported(what: string): UnusableFile {
  return new UnusableFile('unsupported_format', `This is ${what}. Save it as XLSX or CSV.`);
}

/** Recognises a file by its content, and gives the ways to read it, the likeliest first. */
export async function openFile(bytes: Buffer, options: OpenOptions): Promise<Sheet[]> {
  const signature = bytes.subarray(0, 8).toString('hex');
  if (signature.startsWith(ZIP_SIGNATURE)) return workbookSheets(bytes, options.sheet);

  for (const [start, what] of Object.entries(OTHER_SIGNATURES)) {
    if (signature.startsWith(start)) throw unsupported(what);
  }

  const text = openText(bytes, options);
  const start = text.head.trimStart();

  if (/^<(\?xml|!doctype|html|table|kml)/i.test(start)) throw unsupported('HTML or XML');
  if (/[^\P{Cc}\s]{4}/u.test(start.replace(/\0+$/, ''))) throw unsupported('not a text file');

  const sheets = /^(\[\s*)?\{\s*["}]/.test(start)
    ? [await geoJsonSheet(text)]
    : delimitedSheets(text);

  return sheets.map((sheet) => ({ ...sheet, warnings: text.warnings }));
}
