import { t } from '../../words.ts';
import type { RefusalEntries } from './entry.ts';

export const IMPORT_FILE_REFUSALS = {
  'empty_file.no_placemarks': {
    status: 422,
    says: () =>
      t(
        'This KML holds no placemarks. A link to an online map is not followed: export the map with its data.',
      ),
  },
  'empty_file.no_table': {
    status: 422,
    says: () => t('This HTML holds no table. Open it in a spreadsheet and save it as XLSX or CSV.'),
  },
  'unsupported_format.entities': {
    status: 422,
    says: () => t('This XML declares entities, which are not read. Export it without its DOCTYPE.'),
  },
  'unreadable_file.markup': {
    status: 422,
    says: ({ element }: { element: string }) =>
      t('The file is damaged or cut short: <{element}> is not closed. Export it again.', {
        element,
      }),
  },
  'unreadable_file.markup_depth': {
    status: 422,
    says: ({ maxDepth }: { maxDepth: number }) =>
      t('The file nests over {maxDepth} deep.', { maxDepth }),
  },
  'unreadable_file.record': {
    status: 422,
    says: ({ record }: { record: number }) =>
      t('Record {record} is not valid JSON, or is cut short.', { record }),
  },
  'file_too_large.sheets': {
    status: 422,
    says: ({ maxSheets }: { maxSheets: number }) =>
      t('The file has over {maxSheets} sheets, tables or lists. Save the one to load as CSV.', {
        maxSheets,
      }),
  },
  'file_too_large.text': {
    status: 422,
    says: ({ maxMegabytes }: { maxMegabytes: number }) =>
      t('With its repeated cells, the file holds over {maxMegabytes} MB of text. Split it.', {
        maxMegabytes,
      }),
  },
  'file_too_large.entries': {
    status: 422,
    says: ({ maxEntries }: { maxEntries: number }) =>
      t('The archive holds over {maxEntries} files. Save the list without its pictures.', {
        maxEntries,
      }),
  },
} satisfies RefusalEntries;
