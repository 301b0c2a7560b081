import type { RefusalEntries } from './entry.ts';

export const IMPORT_FILE_REFUSALS = {
  'empty_file.no_placemarks': {
    status: 422,
    says: () =>
      'This KML holds no placemarks. A link to an online map is not followed: export the map with its data.',
  },
  'empty_file.no_table': {
    status: 422,
    says: () => 'This HTML holds no table. Open it in a spreadsheet and save it as XLSX or CSV.',
  },
  'unsupported_format.entities': {
    status: 422,
    says: () => 'This XML declares entities, which are not read. Export it without its DOCTYPE.',
  },
  'unreadable_file.markup': {
    status: 422,
    says: ({ element }: { element: string }) =>
      `The file is damaged or cut short: <${element}> is not closed. Export it again.`,
  },
  'unreadable_file.markup_depth': {
    status: 422,
    says: ({ maxDepth }: { maxDepth: number }) => `The file nests over ${maxDepth} deep.`,
  },
  'unreadable_file.record': {
    status: 422,
    says: ({ record }: { record: number }) =>
      `Record ${record} is not valid JSON, or is cut short.`,
  },
  'file_too_large.sheets': {
    status: 422,
    says: ({ maxSheets }: { maxSheets: number }) =>
      `The file has over ${maxSheets} sheets, tables or lists. Save the one to load as CSV.`,
  },
  'file_too_large.text': {
    status: 422,
    says: ({ maxMegabytes }: { maxMegabytes: number }) =>
      `With its repeated cells, the file holds over ${maxMegabytes} MB of text. Split it.`,
  },
  'file_too_large.entries': {
    status: 422,
    says: ({ maxEntries }: { maxEntries: number }) =>
      `The archive holds over ${maxEntries} files. Save the list without its pictures.`,
  },
} satisfies RefusalEntries;
