import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { api } from '../../api/client.ts';
import { databaseOf } from '../../offline/database.ts';
import { readStore } from '../../offline/plan-copy.ts';

/** Stores that a search has shown, so that choosing one needs no further request. */
export const seenStores = new Map<string, Retailer>();

/** From the phone wherever it can be, so that a form opens at once on any signal. */
export async function findStore(userId: string, id: string, older?: Retailer): Promise<Retailer> {
  const own = await readStore(await databaseOf(userId), id);

  return own ?? seenStores.get(id) ?? older ?? api.get<Retailer>(`/v1/retailers/${id}`);
}
