import type { RetailerFeed } from '@fieldproof/shared/contracts/retailers';
import { api, toApiError } from '../api/client.ts';
import { databaseOf } from './database.ts';

/** A copy under the earlier key, `territory-cursor`, lacks the stores with no pin and is made anew. */
const CURSOR_KEY = 'stores-cursor';
const STORES_PER_PAGE = 500;

/** Brings the phone's copy of the person's stores up to date, fetching only what changed. */
export async function copyTerritory(userId: string): Promise<void> {
  const database = await databaseOf(userId);

  for (let hasMore = true; hasMore;) {
    const after = (await database.get('kept', CURSOR_KEY)) as string | undefined;
    const page = await api
      .get<RetailerFeed>('/v1/retailers/feed', {
        mine: true,
        placed: 'any',
        after,
        limit: STORES_PER_PAGE,
      })
      .catch(async (thrown: unknown) => {
        // The server no longer reads this cursor. The next round starts afresh.
        if (toApiError(thrown).problem.status === 400) await database.delete('kept', CURSOR_KEY);
        throw thrown;
      });

    // One transaction, so that the cursor never runs ahead of the stores.
    const transaction = database.transaction(['stores', 'kept'], 'readwrite');
    const stores = transaction.objectStore('stores');

    await Promise.all(
      [
        (page.reset || !after) && stores.clear(),
        ...page.removed.map((id) => stores.delete(id)),
        ...page.data.map((store) => stores.put(store)),
        transaction.objectStore('kept').put(page.pagination.endCursor, CURSOR_KEY),
        transaction.done,
      ].filter((step) => step !== false),
    );

    hasMore = page.pagination.hasNextPage;
  }
}
