import buildSerializer, { type Schema } from 'fast-json-stringify';
import type { FastifySerializerCompiler } from 'fastify';

/** Fastify's own serializer, but built at a route's first answer instead of at every start. */
export const compileSerializer: FastifySerializerCompiler<Schema> = ({ schema }) => {
  let serialize: ((data: unknown) => string) | undefined;

  return (data: unknown) => (serialize ??= buildSerializer(schema))(data);
};
