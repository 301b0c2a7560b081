import { type Static, Type } from 'typebox';

// A backup is JSON Lines: the manifest, then every row of each table in the manifest's order.
// Rows pass between the file and Postgres as text, so no number is rounded on the way.

export const BACKUP_FORMAT = 'fieldproof-backup-1';

export const Manifest = Type.Object({
  format: Type.Literal(BACKUP_FORMAT),
  createdAt: Type.String(),
  /** The stamps of the migrations that the database had. */
  migrations: Type.Array(Type.Number()),
  /** Each after the tables that it refers to. */
  tables: Type.Array(
    Type.Object({ name: Type.String(), columns: Type.Array(Type.String()), rows: Type.Integer() }),
  ),
  sequences: Type.Array(Type.Object({ name: Type.String(), lastValue: Type.String() })),
});
export type Manifest = Static<typeof Manifest>;

export type TableManifest = Manifest['tables'][number];
