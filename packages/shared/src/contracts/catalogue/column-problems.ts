import { t } from '../words.ts';

interface Guess {
  importField: string;
  header: string;
}

/** What an import says about the columns of a file that it still loads. */
export const COLUMN_PROBLEMS = {
  'column_not_read.looks_like': {
    says: ({ importField, header }: Guess) =>
      t(
        '"{header}" was not read, and looks like {importField}. To read it, name it with map.{importField}=HEADER.',
        { header, importField },
      ),
  },
  'column_not_read.rival': {
    says: ({ importField, header, read }: Guess & { read: string }) =>
      t(
        '"{header}" was not read: {importField} came from "{read}". To read it instead, name it with map.{importField}=HEADER.',
        { header, importField, read },
      ),
  },
  'column_not_read.leavers': {
    says: ({ header }: { header: string }) =>
      t(
        '"{header}" was not read, and may say who has left. Without a column headed active, they load as active.',
        { header },
      ),
  },
  column_guessed: {
    says: ({ importField, header }: Guess) =>
      t(
        '"{header}" was taken for a misspelling, and read as {importField}. If that is wrong, give map.{importField}=HEADER.',
        { header, importField },
      ),
  },
};
