import * as appConfig from '@fieldproof/shared/contracts/app-config';
import * as followUps from '@fieldproof/shared/contracts/follow-ups';
import * as geofence from '@fieldproof/shared/contracts/geofence';
import * as imports from '@fieldproof/shared/contracts/imports';
import * as messages from '@fieldproof/shared/contracts/messages';
import { Pagination } from '@fieldproof/shared/contracts/pages';
import * as people from '@fieldproof/shared/contracts/people';
import { Problem } from '@fieldproof/shared/contracts/primitives';
import * as replies from '@fieldproof/shared/contracts/replies';
import * as reports from '@fieldproof/shared/contracts/reports';
import * as retailers from '@fieldproof/shared/contracts/retailers';
import * as reviews from '@fieldproof/shared/contracts/reviews';
import * as setup from '@fieldproof/shared/contracts/set-up';
import * as settings from '@fieldproof/shared/contracts/settings';
import * as templates from '@fieldproof/shared/contracts/templates';
import * as tracks from '@fieldproof/shared/contracts/tracks';
import * as verifications from '@fieldproof/shared/contracts/verifications';
import * as visits from '@fieldproof/shared/contracts/visits';
import * as webPush from '@fieldproof/shared/contracts/web-push';
import * as webhooks from '@fieldproof/shared/contracts/webhooks';
import { IsObject } from 'typebox';

type Schemas = Record<string, object>;

interface Document {
  paths?: object;
  components?: { schemas?: object };
}

const CONTRACTS = {
  ...appConfig,
  ...followUps,
  ...geofence,
  ...imports,
  ...messages,
  ...people,
  ...replies,
  ...reports,
  ...retailers,
  ...reviews,
  ...settings,
  ...setup,
  ...templates,
  ...tracks,
  ...verifications,
  ...visits,
  ...webPush,
  ...webhooks,
  Pagination,
  Problem,
};

/** The document calls each object what the contracts call it. */
export const NAMED_SCHEMAS = Object.fromEntries(
  Object.entries(CONTRACTS).filter(([, value]) => IsObject(value)),
) as Schemas;

/**
 * Routes hold their schemas whole, which keeps them typed and needs no registry. So the document
 * finds each copy by its content, refers to it by name, and keeps only the names that it used.
 */
export function referToNamedSchemas<Made extends Document>(document: Made): Made {
  const candidates = Object.entries((document.components?.schemas ?? {}) as Schemas);
  const namesByText = new Map(candidates.map(([name, schema]) => [JSON.stringify(schema), name]));
  const used = new Map<string, object>();

  function referInside(node: object): object {
    return Array.isArray(node)
      ? node.map(refer)
      : Object.fromEntries(Object.entries(node).map(([key, value]) => [key, refer(value)]));
  }

  function refer(node: unknown): unknown {
    if (typeof node !== 'object' || node === null) return node;

    const isNullable = 'type' in node && String(node.type) === 'object,null';
    const schema = isNullable ? { ...node, type: 'object' } : node;
    const name = namesByText.get(JSON.stringify(schema));
    if (!name) return referInside(node);

    if (!used.has(name)) used.set(name, referInside(schema));

    const reference = { $ref: `#/components/schemas/${name}` };

    return isNullable ? { anyOf: [reference, { type: 'null' }] } : reference;
  }

  const paths = refer(document.paths);
  const schemas = Object.fromEntries([...used].toSorted(([a], [b]) => (a < b ? -1 : 1)));

  return { ...document, paths, components: { ...document.components, schemas } };
}
