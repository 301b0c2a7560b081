// npm runs this for `npm pack` and for an install from Git. It must load on Node 20.
import { spawnSync } from 'node:child_process';

// pnpm runs it too, at the end of the very install that `bundle` begins with.
if (!process.env['npm_config_user_agent']?.startsWith('pnpm')) {
  // To stderr, since `npm pack` answers with the tarball's name on stdout.
  const { status } = spawnSync('npm', ['run', '-s', 'bundle'], { stdio: ['ignore', 2, 2] });

  process.exitCode = status ?? 1;
}
