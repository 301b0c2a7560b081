import { IMPORT_PROBLEMS } from '@fieldproof/shared/contracts/catalogue/import-problems';
import { inWords } from '@fieldproof/shared/contracts/catalogue/sentences';
import type { ImportProblem } from '@fieldproof/shared/contracts/imports';
import { t } from '@fieldproof/shared/contracts/words';
import type { ApiError } from '../../api/client.ts';
// The API's sentences name its options, such as map.name=HEADER. Here a control beside the problem
// does the same, so those sentences have a form without them.
import { listed } from '../parts/words.ts';

type Wordings = Partial<Record<string, (params: never) => string>>;
type Texts = Record<string, string>;

const ROW_PROBLEMS: Wordings = {
  'column_not_read.looks_like': (params: Texts) =>
    t('"{header}" was not read, and looks like {importField}.', params),
  'column_not_read.rival': (params: Texts) =>
    t('"{header}" was not read: {importField} came from "{read}".', params),
  column_guessed: (params: Texts) =>
    t('"{header}" was taken for a misspelling, and read as {importField}.', params),
  ambiguous_column: (params: Texts) =>
    t('"{first}" and "{second}" could both hold {importField}. The first was read.', params),
  store_replaced: (params: Texts) =>
    t('"{text}" is the code of {name}, {kilometers, number} km away.', params),
  'coordinates_required.row_without_address': () =>
    t('The row has no position. Give its latitude and longitude, or load it with no pin.'),
  'coordinates_required.row_without_geocoder': () =>
    t(
      'The row has no position, and no geocoder is set up (GEOCODER_URL) to find its address. It can be loaded with no pin.',
    ),
};

const FILE_PROBLEMS: Wordings = {
  missing_column: ({ importField }: Texts) => t('No column holds {importField}.', { importField }),
  'missing_column.several': ({ importFields }: { importFields: string[] }) =>
    t('No column holds {importField}.', {
      importField: listed(importFields),
    }),
  'missing_column.mapped': ({ header }: Texts) => t('There is no column "{header}".', { header }),
  ambiguous_column: ({ first, second, importField }: Texts) =>
    t('"{first}" and "{second}" could both hold {importField}.', { first, second, importField }),
};

export function describeRowProblem({ reason, params, message }: ImportProblem): string {
  const says = ROW_PROBLEMS[reason];
  if (says) return says(params as never);

  // A newer server may know a reason that this page does not.
  if (!Object.hasOwn(IMPORT_PROBLEMS, reason)) return message;

  return inWords(IMPORT_PROBLEMS, { reason: reason as keyof typeof IMPORT_PROBLEMS, params });
}

export function describeColumnFault({ problem, message }: ApiError): string {
  return FILE_PROBLEMS[problem.reason ?? problem.code]?.(problem.params as never) ?? message;
}
