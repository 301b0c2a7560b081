import { fold } from '../../../base/kernel/fold.ts';
import { type ImportField, WEEKDAY_FIELDS } from '../../../contracts/imports.ts';
import { requireColumns } from '../../../directory/imports/column-faults.ts';
import type { HeaderNames } from '../../../directory/imports/header-names.ts';
import type { RowReader } from '../../../directory/imports/row-reader.ts';
import type { Table } from '../../../directory/imports/table.ts';

export type PlanField = ImportField<'plans'>;
export type PlanReader = RowReader<PlanField>;

const list = (text: string): string[] => text.trim().split(/\s+/).map(fold);

const owned = (owners: string[], words: string): string[] =>
  list(words).flatMap((word) => owners.flatMap((owner) => [owner + word, word + owner]));

const PERSON = list(`
  rep representative salesrep salesman salesperson sales user employee person
  colaborador vendedor promotor karyawan`);
const STORE = list('store retailer outlet shop customer place toko pelanggan pdv loja cliente');
const CODE = 'code id brid kode código cod';
const NAME = 'name nama nome nombre';

export const DAY_NAMES = {
  monday: list('monday mon senin sen segunda segundafeira seg 2ª 2ªfeira lunes'),
  tuesday: list('tuesday tue tues selasa sel terça terçafeira ter 3ª 3ªfeira martes'),
  wednesday: list('wednesday wed rabu rab quarta quartafeira qua 4ª 4ªfeira miércoles'),
  thursday: list('thursday thu thur thurs kamis kam quinta quintafeira qui 5ª 5ªfeira jueves'),
  friday: list('friday fri jumat jum sexta sextafeira sex 6ª 6ªfeira viernes'),
  saturday: list('saturday sat sabtu sábado sab'),
  sunday: list('sunday sun ahad domingo dom'),
};

export const planHeaders = (): HeaderNames<PlanField> => ({
  repCode: owned(PERSON, CODE),
  repEmail: [...owned(PERSON, 'email'), 'email'],
  repName: [...owned(PERSON, NAME), ...PERSON],
  storeCode: [...owned(STORE, CODE), ...list('code kode código')],
  storeName: [...owned(STORE, NAME), ...STORE],
  beat: list('beat beatname routename route routeid beatid rulename rute rota roteiro'),
  rule: list('rule'),
  stop: list('stop stopnumber stopno sequence seq order visitorder urutan ordem sequência'),
  from: list('from planstartdate startdate start scheduledate tanggalmulai datainício início'),
  to: list('to planenddate repeatenddate enddate end until tanggalselesai datafim fim'),
  date: list('date planonlyondate visitdate tanggal data'),
  weekdays: list(
    'weekdays weekday days day repeatdays visitday hari harikunjungan dia dias diasemana',
  ),
  weeks: list('weeks weeksofmonth weeksmonth weekno week minggu mingguke semana semanas'),
  weeksNote: list('weeksnote ketminggu keteranganminggu'),
  everyWeeks: list('everyweeks repeateveryxweeks repeateveryweeks repeatevery'),
  frequency: list('frequency frekuensi tipo frequência'),
  ...DAY_NAMES,
});

/** "Minggu" is the week, except where it stands among the days' own columns. */
function findSunday({ columns, headers, mapping }: Table<PlanField>): void {
  const { monday, saturday, sunday } = columns;
  if (monday === undefined || saturday === undefined) return;
  if (sunday !== undefined || mapping.has('sunday')) return;

  const named = headers.flatMap((header, at) => (/^minggu\d?$/.test(fold(header)) ? [at] : []));
  const index = [saturday + 1, monday - 1].find((at) => named.includes(at));
  if (index === undefined || (mapping.has('weeks') && columns.weeks === index)) return;

  columns.sunday = index;
  if (columns.weeks !== index) return;

  const other = named.find((at) => at !== index);
  if (other === undefined) delete columns.weeks;
  else columns.weeks = other;
}

/** A sheet must say who, where and when, each in any of its ways. */
export function settleColumns(table: Table<PlanField>): void {
  const needs: [PlanField, ...PlanField[]][] = [
    ['repCode', 'repEmail', 'repName'],
    ['storeCode', 'storeName', 'beat'],
    ['weekdays', 'date', 'from', 'frequency', ...WEEKDAY_FIELDS],
  ];

  findSunday(table);
  requireColumns(
    table,
    needs
      .filter((ways) => ways.every((field) => table.columns[field] === undefined))
      .map(([first]) => first),
  );
}
