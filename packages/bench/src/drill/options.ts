import { parseArgs } from 'node:util';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import { FAULT_NAMES, type FaultName, type Form, suitsQueue } from './faults/plan.ts';
import { times } from './organisation.ts';

export const USAGE = `npm run drill -- [options]

  --seed N          The first seed (1)
  --seeds N         How many seeds to run, counting up (1)
  --side-by-side N  How many of them to run at once (1)
  --short           Only the faults that CI runs
  --only A,B        Only these faults
  --queue postgres  BullMQ on Postgres, instead of Redis
  --break-sweep     Hide all work from the sweep and wipe Redis: the drill must fail

The faults are:
${FAULT_NAMES.map((name) => `  ${name}`).join('\n')}
`;

export interface Options {
  seeds: number[];
  sideBySide: number;
  form: Form;
}

function count(name: string, text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new PlainError(`--${name} must be a number from 1 up.`);

  return Number(text);
}

function faultNamed(text: string, queue: Form['queue']): FaultName {
  const name = FAULT_NAMES.find((each) => each === text);

  if (!name) throw new PlainError(`"${text}" is no fault. Choose from ${FAULT_NAMES.join(', ')}.`);
  if (!suitsQueue(name, queue)) throw new PlainError(`${name} needs Redis.`);

  return name;
}

export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      seed: { type: 'string', default: '1' },
      seeds: { type: 'string', default: '1' },
      'side-by-side': { type: 'string', default: '1' },
      short: { type: 'boolean', default: false },
      only: { type: 'string' },
      queue: { type: 'string', default: 'redis' },
      'break-sweep': { type: 'boolean', default: false },
    },
  });

  const { queue, short: isShort, 'break-sweep': breaksSweep } = values;
  const firstSeed = count('seed', values.seed);

  if (queue !== 'redis' && queue !== 'postgres') {
    throw new PlainError('--queue must be redis or postgres.');
  }
  if (breaksSweep && queue !== 'redis') throw new PlainError('--break-sweep needs Redis.');

  const only = values.only?.split(',').map((text) => faultNamed(text, queue)) ?? null;

  if (only && (isShort || breaksSweep)) {
    throw new PlainError('--only goes with neither --short nor --break-sweep.');
  }

  return {
    seeds: times(count('seeds', values.seeds), (index) => firstSeed + index),
    sideBySide: count('side-by-side', values['side-by-side']),
    form: { queue, isShort, only, breaksSweep },
  };
}
