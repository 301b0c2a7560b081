import type { ImportReport } from '@fieldproof/shared/contracts/imports';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { World } from '@fieldproof/testkit/world';

export async function load(world: World, file: string | Buffer, query = '', kind = 'retailers') {
  return (await world.admin.post(`/v1/${kind}/import?${query}`, file)).body;
}

/** Oldest first, which is the order of the file. */
export async function directoryOf(world: World) {
  const all: Retailer[] = [];

  for (let after = '', more = true; more;) {
    const { body } = await world.admin.get(`/v1/retailers?limit=500&after=${after}`);

    all.push(...body.data);
    [after, more] = [body.pagination.endCursor, body.pagination.hasNextPage];
  }

  return all;
}

export function problemsOf({ problems }: ImportReport) {
  return problems.map(({ row, column, severity, code }) => `${row} ${column} ${severity} ${code}`);
}
