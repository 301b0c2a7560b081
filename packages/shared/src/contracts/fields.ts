export function namesOf<Name extends string>(fields: Record<Name, unknown>): Name[] {
  return Object.keys(fields) as Name[];
}

/** The same names, each with a value that is made from its declaration. */
export function mapFields<Name extends string, Field, Value>(
  fields: Record<Name, Field>,
  make: (name: Name, field: Field) => Value,
): Record<Name, Value> {
  const entries = namesOf(fields).map((name) => [name, make(name, fields[name])]);

  return Object.fromEntries(entries) as Record<Name, Value>;
}
