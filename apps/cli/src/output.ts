/** For people. Logs are JSON lines, and go through pino. */
export function say(...lines: string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}
