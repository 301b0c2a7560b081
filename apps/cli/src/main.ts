import { summariseError } from '@fieldproof/shared/base/kernel/log';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import { COMMANDS, usage } from './commands.ts';
import { loadEnv } from './config/env.ts';
import { keepHeapSmall } from './runtime/heap.ts';

function messageOf(error: unknown): string {
  const { code, message, stack } = summariseError(error);
  const isPlain = error instanceof PlainError || code?.startsWith('ERR_PARSE_ARGS');

  return isPlain && error instanceof Error ? error.message : `${message}\n${stack}`;
}

async function main([name = 'help', ...args]: string[]): Promise<void> {
  if (['help', '--help', '-h'].includes(name) || args.includes('--help')) {
    process.stdout.write(usage());
    return;
  }

  const command = COMMANDS.find((candidate) => candidate.usage.split(' ')[0] === name);
  if (!command) throw new PlainError(`There is no command "${name}".\n\n${usage()}`);

  keepHeapSmall();

  const { run } = await command.load();
  const env = loadEnv();

  // With --demo, any other command works on the demo's data.
  if (name === 'start' || !args.includes('--demo')) return run(args, env);

  const { demoEnv } = await import('./demo/env.ts');

  return run(args.toSpliced(args.indexOf('--demo'), 1), demoEnv(env));
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  process.stderr.write(`${messageOf(error)}\n`);
  process.exitCode = 1;
}

// A library's forgotten timer must not keep a finished command alive.
setTimeout(() => process.exit(), 1000).unref();
