import { type Static, type TSchema, type TUnsafe, Type } from 'typebox';
import { Nullable } from './primitives.ts';

export const DEFAULT_PAGE_SIZE = 100;
export const MAX_PAGE_SIZE = 500;

/** Spread these into the query of a list route. */
export const pageQuery = {
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: MAX_PAGE_SIZE })),
  after: Type.Optional(
    Type.String({ maxLength: 2000, description: 'The `endCursor` of the page before.' }),
  ),
};

export interface PageQuery {
  limit?: number;
  after?: string;
}

export interface Page<Item> {
  data: Item[];
  pagination: { endCursor: string | null; hasNextPage: boolean };
}

export const Pagination = Type.Object({
  endCursor: Nullable(Type.String()),
  hasNextPage: Type.Boolean(),
});

export function PageOf<Item extends TSchema>(item: Item): TUnsafe<Page<Static<Item>>> {
  return Type.Unsafe<Page<Static<Item>>>(
    Type.Object({
      data: Type.Array(item),
      pagination: Pagination,
    }),
  );
}

/** A list that is always short has the same shape as any other. */
export function wholeList<Item>(data: Item[]): Page<Item> {
  return { data, pagination: { endCursor: null, hasNextPage: false } };
}
