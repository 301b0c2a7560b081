/** Puts each named schema back where it is referred to. Throws on a name that is missing. */
function resolve(node, schemas) {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((item) => resolve(item, schemas));

  if (node.$ref) {
    const named = schemas[node.$ref.split('/').at(-1)];
    if (!named) throw new Error(`The document lacks ${node.$ref}.`);

    return resolve(named, schemas);
  }

  if (node.anyOf) return { ...resolve(node.anyOf[0], schemas), type: ['object', 'null'] };

  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, resolve(value, schemas)]),
  );
}

/** An OpenAPI document's operations, by names such as `GET /v1/visits/{id}`. */
export function operationsOf({ paths, components }) {
  const operations = Object.entries(resolve(paths, components.schemas)).flatMap(([path, item]) =>
    Object.entries(item).map(([verb, operation]) => {
      const method = verb.toUpperCase();
      const query = (operation.parameters ?? []).filter((one) => one.in === 'query');

      return {
        ...operation,
        name: `${method} ${path}`,
        method,
        path,
        query: Object.fromEntries(query.map(({ name, schema }) => [name, schema])),
        body: operation.requestBody?.content['application/json']?.schema,
      };
    }),
  );

  return new Map(operations.map((operation) => [operation.name, operation]));
}
