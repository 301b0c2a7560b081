import type { Page } from '@fieldproof/shared/contracts/pages';
import { useState } from 'preact/hooks';
import { api, type Query } from './client.ts';
import { type Action, useAction } from './use-action.ts';
import { type Resource, useResource } from './use-resource.ts';

export interface Pages<Item> extends Resource<Item[]> {
  /** Null on the last page. */
  more: Action<[]> | null;
}

/** A list that grows a page at a time, and starts again when its query changes or it reloads. */
export function usePages<Item>(path: string | null, query: Query = {}): Pages<Item> {
  const pageQuery = { limit: 50, ...query };
  const first = useResource<Page<Item>>(path, pageQuery);
  const [grown, setGrown] = useState<Page<Item>[]>([]);
  const pages = first.data && (grown[0] === first.data ? grown : [first.data]);
  const pagination = pages?.at(-1)?.pagination;

  const more = useAction(async () => {
    if (!path || !pages) return;

    const after = pagination?.endCursor;
    setGrown([...pages, await api.get<Page<Item>>(path, { ...pageQuery, after })]);
  });

  return {
    ...first,
    data: pages?.flatMap((page) => page.data),
    more: pagination?.hasNextPage ? more : null,
  };
}
