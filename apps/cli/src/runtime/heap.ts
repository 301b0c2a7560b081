import { setFlagsFromString } from 'node:v8';

const YOUNG_HEAP_FLAG = '--max-semi-space-size';
const YOUNG_HEAP_MEGABYTES = 16;

/**
 * V8 sizes its heap by the machine, and on a large one keeps some 200 MB of garbage. The young
 * generation can be bounded only at launch, so the process replaces itself once, under the same id.
 */
export function keepHeapSmall(): void {
  const { execPath, execArgv, argv, env } = process;
  const isBounded = [...execArgv, env['NODE_OPTIONS']].join().includes(YOUNG_HEAP_FLAG);

  if (!isBounded) {
    const flag = `${YOUNG_HEAP_FLAG}=${YOUNG_HEAP_MEGABYTES}`;

    process.execve?.(execPath, [execPath, flag, ...execArgv, ...argv.slice(1)], env);
  }

  setFlagsFromString('--heap-growing-percent=50');
}
