import { isTimeZone } from '../../base/kernel/calendar.ts';
import { parseEmail } from '../../base/kernel/email.ts';
import { parsePhone } from '../../base/kernel/phone.ts';
import type { Refusal } from '../../base/kernel/result.ts';
import {
  type Finding,
  type FindingArguments,
  findingFor,
  type Severity,
  type StoredProblem,
} from '../../contracts/catalogue/import-problems-stored.ts';
import type { ImportProblemReason } from '../../contracts/catalogue/import-problems.ts';
import { excerpt, isErrorValue, isGarbled, PLACEHOLDER, spreadsheetText, tidy } from './cells.ts';
import type { Row } from './files/sheet.ts';
import { parseLanguage } from './languages.ts';
import { type DiallingArea, readPhoneCell } from './phones.ts';
import type { Table } from './table.ts';
import { parseFlag } from './user-words.ts';

/** A refusal that a row meets keeps its own reason. */
export function findingOf({ reason, params }: Refusal): Finding {
  return { reason, params };
}

/**
 * Reads one row's cells by field, and collects its problems. A value is undefined when its column
 * is absent or its cell unusable, which leaves what is stored; it is null when the cell is empty.
 */
export class RowReader<Field extends string> {
  readonly number: number;
  readonly problems: StoredProblem[] = [];
  readonly table: Table<Field>;
  readonly #cells: string[];
  /** Once the cells are in the wrong columns, nothing more is worth saying about them. */
  #isMisshapen = false;
  /** The columns whose error value has been reported. */
  #failed?: Set<number>;
  #invalidPhones?: { field: Field; written: string; problem: StoredProblem }[];

  constructor(table: Table<Field>, row: Row) {
    this.number = row.number;
    this.table = table;
    this.#cells = row.cells;
    this.#checkShape();
    this.#isMisshapen = this.isRefused;
  }

  get isRefused(): boolean {
    return this.problems.some((problem) => problem.severity === 'error');
  }

  addProblem(severity: Severity, field: Field | null, finding: Finding): undefined {
    if (this.#isMisshapen) return;

    const column = (field && this.table.headers[this.table.columns[field] ?? -1]) ?? null;

    this.problems.push({ row: this.number, column, severity, ...finding });
  }

  warn<Reason extends ImportProblemReason>(
    field: Field | null,
    reason: Reason,
    ...given: FindingArguments<Reason>
  ): undefined {
    this.addProblem('warning', field, findingFor(reason, ...given));
  }

  refuse<Reason extends ImportProblemReason>(
    field: Field | null,
    reason: Reason,
    ...given: FindingArguments<Reason>
  ): undefined {
    this.addProblem('error', field, findingFor(reason, ...given));
  }

  cellAt(index: number): string {
    const cell = this.#cells[index] ?? '';

    return this.table.hasNamedValues ? tidy(cell) : spreadsheetText(cell);
  }

  /** Undefined, with one warning, for a spreadsheet's error value. */
  usableCellAt(index: number | undefined): string | undefined {
    if (index === undefined) return undefined;

    const text = this.cellAt(index);
    if (!isErrorValue(text)) return text;
    if (this.#isMisshapen || this.#failed?.has(index)) return undefined;

    (this.#failed ??= new Set()).add(index);
    this.problems.push({
      row: this.number,
      column: this.table.headers[index] ?? null,
      severity: 'warning',
      ...findingFor('spreadsheet_error', { text }),
    });

    return undefined;
  }

  /** Whether one of these fields has been read, and held an error value. */
  hasFailed(...fields: Field[]): boolean {
    return fields.some((field) => this.#failed?.has(this.table.columns[field] ?? -1));
  }

  /** For numbers and addresses, where "n/a" and "-" mean nothing. */
  value(field: Field): string | null | undefined {
    return this.#valueAt(this.table.columns[field]);
  }

  #valueAt(index: number | undefined): string | null | undefined {
    const text = this.usableCellAt(index);
    if (text === undefined) return undefined;

    return text === '' || PLACEHOLDER.test(text) ? null : text;
  }

  text(field: Field, maxLength: number): string | null | undefined {
    const text = this.usableCellAt(this.table.columns[field]);
    if (text === undefined) return undefined;

    if (text.length > maxLength && Array.from(text).length > maxLength) {
      return this.refuse(field, 'too_long', { text: excerpt(text), maxLength });
    }
    if (isGarbled(text)) {
      this.warn(field, 'text_garbled', { text: excerpt(text) });
    }

    return text || null;
  }

  email(field: Field): string | null | undefined {
    const text = this.value(field);
    if (!text) return text === null ? null : undefined;

    // Mail programs copy an address as "Priya <priya@example.com>".
    const email = parseEmail(/<([^<>]+)>$/.exec(text)?.[1] ?? text.replace(/^mailto:/i, ''));

    return email ?? this.warn(field, 'email_invalid', { text: excerpt(text) });
  }

  phone(field: Field, area: DiallingArea, read = readPhoneCell): string | null | undefined {
    const { headers, columns, areaCodeColumn } = this.table;
    const index = field === 'phone' ? this.#phoneColumn(field) : columns[field];
    const text = this.#valueAt(index);
    if (!text) return text === null ? null : undefined;

    const areaCode = field === 'phone' && this.#valueAt(areaCodeColumn)?.replace(/\.0$|\D/g, '');
    const { phone, warning } = read(text, areaCode ? { ...area, areaCode } : area);
    if (!warning || this.#isMisshapen) return phone;

    const column = headers[index ?? -1] ?? null;
    const problem: StoredProblem = { row: this.number, column, severity: 'warning', ...warning };
    const written = phone ? undefined : parsePhone(text, area.country);

    this.problems.push(problem);
    if (written) (this.#invalidPhones ??= []).push({ field, written, problem });

    return phone;
  }

  /** The spare one where the first is blank, or holds only a zero or a form's empty mask. */
  #phoneColumn(field: Field): number | undefined {
    const { columns, sparePhoneColumn } = this.table;
    if (sparePhoneColumn === undefined) return columns[field];

    const first = this.value(field);
    const isFiller = first && /^[0\s()_-]+$/.test(first) && this.#valueAt(sparePhoneColumn);

    return first === null || isFiller ? sparePhoneColumn : columns[field];
  }

  /** A form takes any phone of a possible length, and a file that repeats it changes nothing. */
  excuseStoredPhones(stored: Partial<Record<Field, unknown>>): void {
    for (const { field, written, problem } of this.#invalidPhones?.splice(0) ?? []) {
      if (stored[field] === written) this.problems.splice(this.problems.indexOf(problem), 1);
    }
  }

  language(field: Field): string | null | undefined {
    const text = this.value(field);
    if (!text) return text === null ? null : undefined;

    return parseLanguage(text) ?? this.warn(field, 'language_invalid', { text: excerpt(text) });
  }

  timeZone(field: Field): string | null | undefined {
    const text = this.value(field);
    if (!text || isTimeZone(text)) return text;

    return this.warn(field, 'time_zone_invalid', { text: excerpt(text) });
  }

  flag(field: Field): boolean | undefined {
    const text = this.value(field);
    if (!text) return undefined;

    return (
      parseFlag(text) ?? this.refuse(field, 'value_invalid.yes_or_no', { text: excerpt(text) })
    );
  }

  /** Catches text whose cells have slid sideways, or that has swallowed the rows below it. */
  #checkShape(): void {
    const { separator } = this.table.file;
    const width = this.table.headers.length;
    if (!separator) return;

    const holdsRow = (line: string): boolean => line.split(separator).length >= Math.max(3, width);
    const hasSwallowed = (cell: string): boolean =>
      /[\r\n]/.test(cell) && holdsRow(cell) && /\d[.,]\d{3}|@/.test(cell);

    if (this.#cells.some(hasSwallowed)) {
      this.refuse(null, 'unclosed_quote');
    } else if (this.#cells.slice(width).some((cell) => tidy(cell) !== '')) {
      this.refuse(null, 'too_many_cells', {
        cells: this.#cells.length,
        headerCells: width,
        separator,
      });
    }
  }
}
