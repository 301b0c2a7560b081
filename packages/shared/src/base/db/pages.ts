import { asc, type Column, desc, type SQL, sql } from 'drizzle-orm';
import { DEFAULT_PAGE_SIZE, type Page, type PageQuery } from '../../contracts/pages.ts';
import { isInstant, isLocalDate, isStorableText, isUuid } from '../kernel/formats.ts';
import { ok, refusalFor, refuse, type Result } from '../kernel/result.ts';

type Key = (string | number | Date)[];

/** The clauses that select one page. */
export interface Window {
  after: SQL | undefined;
  orderBy: SQL[];
  limit: number;
}

export interface Listing<Row, Item> {
  /** Never null, and unique together. */
  by: Column[];
  order: 'asc' | 'desc';
  keyOf: (row: Row) => Key;
  /** `over` gives the same window on another table's copy of the key. */
  fetch: (window: Window, over: (columns: Column[]) => Window) => Promise<Row[]>;
  present: (row: Row) => Item;
}

function fitsColumn(value: unknown, column: Column): boolean {
  if (column.dataType === 'number') return Number.isSafeInteger(value);
  if (typeof value !== 'string') return false;
  if (column.dataType === 'date') return isInstant(value);
  if (column.getSQLType() === 'date') return isLocalDate(value);

  return column.getSQLType() === 'uuid' ? isUuid(value) : isStorableText(value);
}

function readCursor(cursor: string, columns: Column[]): unknown[] | null {
  try {
    const key: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (!Array.isArray(key) || key.length !== columns.length) return null;

    return columns.every((column, index) => fitsColumn(key[index], column)) ? key : null;
  } catch {
    return null;
  }
}

/** A page by keyset: rows that are added meanwhile neither repeat nor hide others. */
export async function readPage<Row, Item>(
  query: PageQuery,
  { by, order, keyOf, fetch, present }: Listing<Row, Item>,
): Promise<Result<Page<Item>>> {
  const size = query.limit ?? DEFAULT_PAGE_SIZE;
  const key = query.after ? readCursor(query.after, by) : undefined;

  if (key === null) {
    return refuse(refusalFor('invalid_request.cursor', { field: 'after' }));
  }

  const beyond = sql.raw(order === 'asc' ? '>' : '<');
  const over = (columns: Column[]): Window => ({
    after: key && sql`${columns} ${beyond} ${key}`,
    orderBy: columns.map(order === 'asc' ? asc : desc),
    limit: size + 1,
  });

  const found = await fetch(over(by), over);
  const rows = found.slice(0, size);
  const last = rows.at(-1);

  return ok({
    data: rows.map(present),
    pagination: {
      endCursor: last ? Buffer.from(JSON.stringify(keyOf(last))).toString('base64url') : null,
      hasNextPage: found.length > size,
    },
  });
}
