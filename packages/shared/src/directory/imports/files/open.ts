import type { CountryCode } from '../../../base/kernel/phone.ts';
import type { OtherFormat } from '../../../contracts/catalogue/refusals/imports.ts';
import { delimitedSheets } from './delimited.ts';
import { openText } from './encoding.ts';
import { geoJsonSheet } from './geojson.ts';
import { type Sheet, UnusableFile, unusableFile } from './sheet.ts';
import { workbookSheets } from './workbook.ts';

export interface OpenOptions {
  encoding?: string;
  sheet?: string;
  /** Decides between code pages that read equally well. */
  country?: CountryCode;
}

const ZIP_SIGNATURE = '504b0304';

const OTHER_SIGNATURES: Record<string, OtherFormat> = {
  d0cf11e0: 'xls',
  '1f8b': 'gzip',
  '255044462d': 'pdf',
  '89504e47': 'picture',
  ffd8ff: 'picture',
};

function unsupported(format: OtherFormat): UnusableFile {
  return unusableFile('unsupported_format', { format });
}

/** Recognises a file by its content, and gives the ways to read it, the likeliest first. */
export async function openFile(bytes: Buffer, options: OpenOptions): Promise<Sheet[]> {
  const signature = bytes.subarray(0, 8).toString('hex');
  if (signature.startsWith(ZIP_SIGNATURE)) return workbookSheets(bytes, options.sheet);

  for (const [start, format] of Object.entries(OTHER_SIGNATURES)) {
    if (signature.startsWith(start)) throw unsupported(format);
  }

  const text = openText(bytes, options);
  const start = text.head.trimStart();

  if (/^<(\?xml|!doctype|html|table|kml)/i.test(start)) throw unsupported('markup');
  if (/[^\P{Cc}\s]{4}/u.test(start.replace(/\0+$/, ''))) throw unsupported('binary');

  const sheets = /^(\[\s*)?\{\s*["}]/.test(start)
    ? [await geoJsonSheet(text)]
    : delimitedSheets(text);

  return sheets.map((sheet) => ({ ...sheet, warnings: text.warnings }));
}
