import { parseArgs } from 'node:util';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import { examine } from '../doctor/examine.ts';
import { say } from '../output.ts';

export const run: Run = async (args, env) => {
  parseArgs({ args });

  const findings = await examine(readConfig(env));

  for (const { level, subject, detail } of findings) {
    say(`${level.padEnd(6)}${subject.padEnd(10)}${detail}`);
  }

  const failures = findings.filter(({ level }) => level === 'fail').length;
  if (failures > 0) throw new PlainError(`\n${failures} of ${findings.length} checks failed.`);
};
