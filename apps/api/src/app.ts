import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox';
import type { MapTiles } from '@fieldproof/shared/contracts/app-config';
import type { Services } from '@fieldproof/shared/workflows/services';
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';

export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  TypeBoxTypeProvider
>;

export interface ApiOptions {
  adminToken: string | null;
  trustProxy: boolean | string[];
  corsOrigins: string[];
  rateLimitPerMinute: number;
  mapTiles: MapTiles | null;
}

/** One file of routes. Each gets a scope of its own, so its parsers and hooks stay with it. */
export type Routes = (app: App, deps: Services, options: ApiOptions) => void | Promise<void>;
