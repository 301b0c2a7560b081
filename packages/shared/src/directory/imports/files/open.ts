import { fold } from '../../../base/kernel/fold.ts';
import type { CountryCode } from '../../../base/kernel/phone.ts';
import type { OtherFormat } from '../../../contracts/catalogue/refusals/imports.ts';
import { delimitedSheets } from './delimited.ts';
import { openText, type TextFile } from './encoding.ts';
import { htmlSheets } from './html.ts';
import { jsonSheets } from './json.ts';
import { kmlSheet } from './kml.ts';
import { odsSheets } from './ods.ts';
import { type Sheet, UnusableFile, unusableFile } from './sheet.ts';
import { spreadsheetMlSheets } from './spreadsheet-ml.ts';
import { Extent, workbookSheets } from './workbook.ts';
import { readZip } from './zip.ts';

export interface OpenOptions {
  encoding?: string;
  sheet?: string;
  /** Decides between code pages that read equally well. */
  country?: CountryCode;
}

const ZIP_SIGNATURE = '504b0304';
const ZIPPED_DOCUMENT = /^content\.xml$|\.kml$/i;

/** A header such as "<name>" or "[name]" is neither. */
const MARKUP_START =
  /^<([?!]|(\w+:)?(html|head|body|meta|link|title|style|script|div|span|p|b|br|h\d|font|center|form|table|kml|workbook)[\s/>])/i;
const JSON_START = /^(\[\s*)?\{\s*["}]|^\[\s*(\[\s*"|\]\s*$)/;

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

async function zippedSheets(bytes: Buffer, options: OpenOptions): Promise<Sheet[]> {
  const extents = new Map<string, Extent>();
  const documents = new Map<string, Uint8Array[]>();

  await readZip(bytes, (name) => {
    if (ZIPPED_DOCUMENT.test(name)) {
      const parts: Uint8Array[] = [];
      documents.set(name, parts);

      return (data) => parts.push(data);
    }

    const extent = new Extent();
    extents.set(extents.has(name) ? `${name}/${extents.size}` : name, extent);

    return (data) => extent.measure(data);
  });

  if (extents.has('xl/workbook.xml') && documents.size === 0) {
    return workbookSheets(bytes, [...extents.values()]);
  }

  const texts = [...documents.values()].map((parts) => openText(Buffer.concat(parts), options));
  const content = texts.find((text) => rootOf(text) === 'document-content');
  const maps = texts.filter((text) => rootOf(text) === 'kml');

  if (content) return odsSheets(content);
  if (maps.length > 0) return [await kmlSheet(maps)];

  throw unusableFile('unsupported_format.zip');
}

/** The first element's name, without its prefix. */
function rootOf(text: TextFile): string | undefined {
  const start = text.head.replace(/<!--[^]*?(-->|$)/g, '');

  return /<(?:[\w-]+:)?([a-z][\w-]*)[\s/>]/i.exec(start)?.[1]?.toLowerCase();
}

async function markupSheets(text: TextFile): Promise<Sheet[]> {
  const root = rootOf(text) ?? '';

  if (root === 'workbook') return spreadsheetMlSheets(text);
  if (root === 'document' && text.head.includes('opendocument')) return odsSheets(text);
  if (/^(kml|document|folder|placemark)$/.test(root)) {
    return [{ ...(await kmlSheet([text])), warnings: [] }];
  }
  if (/<(html|table|style|meta)[\s>]/i.test(text.head)) return htmlSheets(text);

  throw unsupported('markup');
}

async function textSheets(text: TextFile): Promise<Sheet[]> {
  const start = text.head.trimStart();

  if (MARKUP_START.test(start)) return markupSheets(text);
  if (/^MIME-Version:/i.test(start)) throw unsupported('web_archive');
  if (/[^\P{Cc}\s]{4}/u.test(start.replace(/\0+$/, ''))) throw unsupported('binary');

  return JSON_START.test(start) ? jsonSheets(text) : delimitedSheets(text);
}

/** Only the sheet called `wanted`, where the file names its sheets. */
function chosen(all: Sheet[], wanted?: string): Sheet[] {
  const names = all.flatMap(({ file }) => file.sheet || []);
  if (!wanted || names.length === 0) return all;

  const sheets = all.filter(({ file }) => fold(file.sheet ?? '') === fold(wanted));
  if (sheets.length === 0) throw unusableFile('unknown_sheet', { sheet: wanted, sheets: names });

  return sheets;
}

/** Recognises a file by its content, and gives the ways to read it, the likeliest first. */
export async function openFile(bytes: Buffer, options: OpenOptions): Promise<Sheet[]> {
  const signature = bytes.subarray(0, 8).toString('hex');

  if (signature.startsWith(ZIP_SIGNATURE)) {
    return chosen(await zippedSheets(bytes, options), options.sheet);
  }

  for (const [start, format] of Object.entries(OTHER_SIGNATURES)) {
    if (signature.startsWith(start)) throw unsupported(format);
  }

  const text = openText(bytes, options);

  return chosen(await textSheets(text), options.sheet).map((sheet) => ({
    ...sheet,
    warnings: [...text.warnings, ...sheet.warnings],
  }));
}
