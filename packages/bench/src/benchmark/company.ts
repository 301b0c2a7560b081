import { createHash, randomUUID } from 'node:crypto';
import { say } from '@fieldproof/cli/output';
import { regions } from '@fieldproof/shared/base/db/schema/areas';
import { authenticators } from '@fieldproof/shared/base/db/schema/authenticators';
import { tokens, users } from '@fieldproof/shared/base/db/schema/people';
import { insertAll, writeTogether } from '@fieldproof/shared/base/db/sets';
import type { Deps } from '@fieldproof/shared/base/deps';
import { addMs, DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { hashToken, newToken } from '@fieldproof/shared/base/kernel/keys';
import { isPresent, only } from '@fieldproof/shared/base/kernel/lists';
import type { Role } from '@fieldproof/shared/contracts/people';
import { inDirectory, saveRetailers } from '@fieldproof/shared/directory/retailers/save';
import { areaIdOf, type AreaPath, insertAreas } from '@fieldproof/shared/org/areas/paths';
import { saveRegion } from '@fieldproof/shared/org/areas/regions';
import { sealSecret } from '@fieldproof/shared/proof/codes/authenticator';
import { eq } from 'drizzle-orm';
import { whole } from './figures.ts';
import {
  managerEmailAt,
  MANAGERS,
  regionOf,
  REGIONS,
  repAt,
  REPS,
  storeAt,
  TIME_ZONE,
} from './sample.ts';

const ROWS_AT_ONCE = 5000;

export interface Member {
  id: string;
  token: string;
}

/** The ids of what has been stored. All else follows from a position in these lists. */
export interface Company {
  reps: Member[];
  managers: Member[];
  /** The regional and the zonal manager of each region. */
  regionManagerIds: string[][];
  storeIds: string[];
}

export function secretOfStore(storeIndex: number): Buffer {
  return createHash('sha1').update(`store ${storeIndex}`).digest();
}

/** Calls `store` with the indexes from `from` up to `to`, some thousands at a time. */
export async function inChunks(
  noun: string,
  [from, to]: [number, number],
  store: (indexes: number[]) => Promise<unknown>,
): Promise<void> {
  for (let first = from; first < to; first += ROWS_AT_ONCE) {
    const end = Math.min(first + ROWS_AT_ONCE, to);

    await store(Array.from({ length: end - first }, (_, offset) => first + offset));
    if (end % 100_000 === 0 || end === to) say(`  ${whole(end)} ${noun}`);
  }
}

async function hire(
  { db, clock }: Deps,
  role: Role,
  count: number,
  detailsOf: (index: number) => { email: string; name: string; managerId?: string } & AreaPath,
): Promise<Member[]> {
  const members: Member[] = [];
  const createdAt = clock.now();

  await inChunks(`${role}s`, [0, count], async (indexes) => {
    const hired = indexes.map((index) => ({ index, id: randomUUID(), token: newToken('fp') }));
    const shared = { role, timeZone: TIME_ZONE, createdAt, updatedAt: createdAt };

    const people = hired.map(({ index, id }) => ({
      id,
      ...shared,
      ...detailsOf(index),
      areaId: areaIdOf(detailsOf(index)),
    }));
    const keys = hired.map(({ id, token }) => ({
      id: randomUUID(),
      userId: id,
      kind: 'api' as const,
      hash: hashToken(token),
      createdAt,
    }));

    await writeTogether(db, [
      insertAreas(people),
      insertAll(users, people),
      insertAll(tokens, keys),
    ]);
    members.push(...hired);
  });

  return members;
}

export async function foundCompany(
  deps: Deps,
  size = { reps: REPS, managers: MANAGERS },
): Promise<Company> {
  const regionManagerIds: string[][] = [];

  for (let index = 0; index < REGIONS; index += 1) {
    const { id } = await saveRegion(deps, regionOf(index));
    const saved = only(await deps.db.select().from(regions).where(eq(regions.id, id)));

    regionManagerIds.push([saved.regionalManagerId, saved.zonalManagerId].filter(isPresent));
  }

  const managers = await hire(deps, 'manager', size.managers, (index) => ({
    email: managerEmailAt(index),
    name: `Manager ${index}`,
  }));
  const reps = await hire(deps, 'rep', size.reps, (index) => ({
    ...repAt(index),
    managerId: managers[index % managers.length]?.id,
  }));

  return { reps, managers, regionManagerIds, storeIds: [] };
}

export function postsAt(
  { reps, managers }: Company,
  storeIndex: number,
): Record<'repId' | 'managerId', string> {
  return {
    repId: reps[storeIndex % reps.length]?.id ?? '',
    managerId: managers[storeIndex % managers.length]?.id ?? '',
  };
}

/** Adds stores, each with an authenticator, until there are `total`. */
export function growStores(deps: Deps, company: Company, total: number): Promise<void> {
  const { storeIds } = company;
  const now = deps.clock.now();

  return inChunks('retailers', [storeIds.length, total], (indexes) =>
    inDirectory(deps, async ({ db }) => {
      const saves = indexes.map((index) => ({
        after: {
          ...storeAt(index),
          ...postsAt(company, index),
          geocoded: false,
          pinStatus: 'confirmed' as const,
          language: null,
          photoProof: null,
          hasAuthenticator: true,
        },
      }));
      const rows = await saveRetailers(db, saves, {
        changedBy: null,
        changedAt: now,
        source: 'api',
      });

      const secrets = rows.map(({ id }, offset) => ({
        id: randomUUID(),
        retailerId: id,
        sealedSecret: sealSecret(deps.keys, secretOfStore(storeIds.length + offset)),
        // Before every visit, or each would be flagged.
        enrolledAt: addMs(now, -30 * DAY_MS),
      }));

      await writeTogether(db, [insertAll(authenticators, secrets)]);
      storeIds.push(...rows.map(({ id }) => id));
    }),
  );
}
