import type { Sandbox } from '@fieldproof/sandbox/sandbox';
import type { Db } from '@fieldproof/shared/base/db/database';
import { authenticators } from '@fieldproof/shared/base/db/schema/authenticators';
import { users } from '@fieldproof/shared/base/db/schema/people';
import { retailers } from '@fieldproof/shared/base/db/schema/retailers';
import type { Deps } from '@fieldproof/shared/base/deps';
import type { Keys } from '@fieldproof/shared/base/kernel/keys';
import type { DemoPerson, DemoPhone } from '@fieldproof/shared/contracts/demo';
import { ROLES } from '@fieldproof/shared/contracts/people';
import { OPERATOR } from '@fieldproof/shared/org/people/actor';
import { codeAt, openSecret, stepAt } from '@fieldproof/shared/proof/codes/authenticator';
import { and, eq, isNull, ne } from 'drizzle-orm';

/** The longest-serving active person of each role. */
export async function findDemoPeople(db: Db): Promise<(DemoPerson & { id: string })[]> {
  const people = await db
    .selectDistinctOn([users.role], {
      id: users.id,
      email: users.email,
      role: users.role,
    })
    .from(users)
    .where(and(eq(users.active, true), ne(users.id, OPERATOR.id)))
    .orderBy(users.role, users.createdAt, users.code, users.email);

  return ROLES.flatMap((role) => people.filter((person) => person.role === role));
}

export function authenticatorCodeAt(keys: Keys, sealedSecret: string, atMs: number): string {
  return codeAt(openSecret(keys, sealedSecret), stepAt(new Date(atMs)));
}

/** What the store's phone would show now: its last message or call, and its authenticator's code. */
export async function readShopkeeperPhone(
  { db, keys, clock }: Deps,
  sandbox: Pick<Sandbox, 'textsTo'>,
  retailerId: string,
): Promise<DemoPhone> {
  const [store] = await db
    .select({ phone: retailers.phone, sealedSecret: authenticators.sealedSecret })
    .from(retailers)
    .leftJoin(
      authenticators,
      and(eq(authenticators.retailerId, retailers.id), isNull(authenticators.retiredAt)),
    )
    .where(eq(retailers.id, retailerId));

  const last = store?.phone ? sandbox.textsTo(store.phone).at(-1) : undefined;

  return {
    lastText: last
      ? { channel: last.channel, text: last.text, receivedAt: last.receivedAt.toISOString() }
      : null,
    authenticatorCode: store?.sealedSecret
      ? authenticatorCodeAt(keys, store.sealedSecret, clock.now().getTime())
      : null,
  };
}
