import type { Env } from './config/env.ts';

export type Run = (args: string[], env: Env) => Promise<void>;

interface Command {
  usage: string;
  summary: string;
  /** Loaded on demand, so that a small command starts quickly. */
  load(): Promise<{ run: Run }>;
}

export const COMMANDS: Command[] = [
  {
    usage: 'start [--demo]',
    summary: 'Migrate, then run the API and the worker in one process',
    load: () => import('./commands/start.ts'),
  },
  { usage: 'api', summary: 'Run the API alone', load: () => import('./commands/api.ts') },
  { usage: 'worker', summary: 'Run the worker alone', load: () => import('./commands/worker.ts') },
  {
    usage: 'migrate',
    summary: 'Bring the database up to this release',
    load: () => import('./commands/migrate.ts'),
  },
  {
    usage: 'invite EMAIL --role ROLE [--name NAME]',
    summary: 'Create the user if new, and print a sign-in link',
    load: () => import('./commands/invite.ts'),
  },
  {
    usage:
      'import FILE [--kind retailers|users|regions|plans] [--map FIELD=HEADER]... [--unplaced] [--country FR]\n' +
      '    [--area-code 11] [--encoding NAME] [--sheet NAME] [--replace] [--dry-run] [--problems FILE] [--json]',
    summary: 'Load a CSV, XLSX, ODS, HTML, JSON, GeoJSON, KML or KMZ file',
    load: () => import('./commands/import.ts'),
  },
  {
    usage:
      'verify FILE --public-key PEM_FILE [--checkpoints FILE] [--photos FOLDER]\n    [--from DATE] [--to DATE]',
    summary: 'Recheck exported evidence and recompute adherence, with no server',
    load: () => import('./commands/verify.ts'),
  },
  {
    usage: 'doctor',
    summary: 'Check the settings, the database, Redis and the SMS credentials',
    load: () => import('./commands/doctor.ts'),
  },
  {
    usage: 'move-photos --to s3|postgres',
    summary: 'Move every photo into the bucket, or back out of it',
    load: () => import('./commands/move-photos.ts'),
  },
  {
    usage: 'backup FILE',
    summary: 'Save the whole database, while the service keeps running',
    load: () => import('./commands/backup.ts'),
  },
  {
    usage: 'restore FILE',
    summary: 'Load a backup into an empty database, and migrate it',
    load: () => import('./commands/restore.ts'),
  },
];

export function usage(): string {
  const lines = COMMANDS.map((command) => `  ${command.usage}\n      ${command.summary}\n`);

  return `Usage: fieldproof COMMAND\n\n${lines.join('')}\nSettings come from the environment and .env. With --demo, a command works on the demo's data.\n`;
}
