import { randomUUID } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import { readPage } from '../../base/db/pages.ts';
import { deliveries, type EndpointRow, endpoints } from '../../base/db/schema/webhooks.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, HOUR_MS } from '../../base/kernel/clock.ts';
import { only, unique } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { Page, PageQuery } from '../../contracts/pages.ts';
import {
  DEFAULT_EVENT_TYPES,
  type Endpoint,
  type EndpointPatch,
  type EndpointWithSecret,
  type NewEndpoint,
  type RotateSecret,
} from '../../contracts/webhooks.ts';
import type { WebhookDeps } from './deps.ts';
import { checkCustomHeaders } from './headers.ts';
import { drainEndpointJob } from './jobs.ts';
import { openHeaders, sealHeaders, sealSecret } from './secrets.ts';
import { newEndpointSecret } from './signing.ts';

const DEFAULT_OVERLAP_HOURS = 24;

const noSuchEndpoint = refuse(notFound('endpoint'));

function present({ keys }: Deps, row: EndpointRow): Endpoint {
  return {
    id: row.id,
    url: row.url,
    description: row.description,
    events: row.events,
    headerNames: Object.keys(openHeaders(keys, row)),
    enabled: row.disabledReason === null,
    disabledReason: row.disabledReason,
    createdAt: row.createdAt.toISOString(),
  };
}

export async function createEndpoint(
  deps: WebhookDeps,
  { url: typedUrl, description = '', events, headers = {} }: NewEndpoint,
): Promise<Result<EndpointWithSecret>> {
  const badHeader = checkCustomHeaders(headers);
  if (badHeader) return refuse(badHeader);

  const url = await deps.outbound.checkUrl('url', typedUrl);
  if (!url.ok) return url;

  const secret = newEndpointSecret();
  const rows = await inTransaction(deps, ({ db }) =>
    db
      .insert(endpoints)
      .values({
        id: randomUUID(),
        url: url.value,
        description,
        events: unique(events ?? DEFAULT_EVENT_TYPES),
        sealedHeaders: sealHeaders(deps.keys, headers),
        sealedSecret: sealSecret(deps.keys, secret),
        createdAt: deps.clock.now(),
      })
      .returning(),
  );

  return ok({ ...present(deps, only(rows)), secret });
}

export function listEndpoints(deps: Deps, query: PageQuery): Promise<Result<Page<Endpoint>>> {
  return readPage<EndpointRow, Endpoint>(query, {
    by: [endpoints.createdAt, endpoints.id],
    order: 'asc',
    keyOf: (row) => [row.createdAt, row.id],
    fetch: ({ after, orderBy, limit }) =>
      deps.db
        .select()
        .from(endpoints)
        .where(after)
        .orderBy(...orderBy)
        .limit(limit),
    present: (row) => present(deps, row),
  });
}

export async function readEndpoint(deps: Deps, id: string): Promise<Result<Endpoint>> {
  const [row] = await deps.db.select().from(endpoints).where(eq(endpoints.id, id));

  return row ? ok(present(deps, row)) : noSuchEndpoint;
}

export async function patchEndpoint(
  deps: WebhookDeps,
  id: string,
  { url: typedUrl, description, events, headers, enabled }: EndpointPatch,
): Promise<Result<Endpoint>> {
  const badHeader = checkCustomHeaders(headers ?? {});
  if (badHeader) return refuse(badHeader);

  const url =
    typedUrl === undefined ? ok(undefined) : await deps.outbound.checkUrl('url', typedUrl);
  if (!url.ok) return url;

  return inTransaction(deps, async (unit) => {
    const [row] = await unit.db
      .update(endpoints)
      .set({
        // Never undefined, so that an empty patch is still a statement.
        description: description ?? sql`${endpoints.description}`,
        url: url.value,
        events: events && unique(events),
        sealedHeaders: headers && sealHeaders(deps.keys, headers),
        ...(enabled !== undefined && { disabledReason: enabled ? null : 'manual' }),
      })
      .where(eq(endpoints.id, id))
      .returning();
    if (!row) return noSuchEndpoint;

    if (enabled) unit.schedule(drainEndpointJob, { endpointId: row.id });

    return ok(present(deps, row));
  });
}

export async function rotateEndpointSecret(
  deps: Deps,
  id: string,
  { overlapHours = DEFAULT_OVERLAP_HOURS }: RotateSecret,
): Promise<Result<EndpointWithSecret>> {
  const secret = newEndpointSecret();
  const [row] = await inTransaction(deps, ({ db }) =>
    db
      .update(endpoints)
      .set({
        sealedSecret: sealSecret(deps.keys, secret),
        sealedPreviousSecret: sql`${endpoints.sealedSecret}`,
        previousSecretExpiresAt: addMs(deps.clock.now(), overlapHours * HOUR_MS),
      })
      .where(eq(endpoints.id, id))
      .returning(),
  );

  return row ? ok({ ...present(deps, row), secret }) : noSuchEndpoint;
}

/** Its deliveries go with it. To keep them, disable it instead. */
export function deleteEndpoint(deps: Deps, id: string): Promise<Result<null>> {
  return inTransaction(deps, async ({ db }) => {
    const { rowCount } = await db.delete(endpoints).where(eq(endpoints.id, id));
    if (!rowCount) return noSuchEndpoint;

    await db.delete(deliveries).where(eq(deliveries.endpointId, id));

    return ok(null);
  });
}
