import { parseArgs } from 'node:util';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import { moveAllPhotos } from '@fieldproof/shared/proof/photos/move';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import { say } from '../output.ts';
import { openServices } from '../runtime/services.ts';

export const run: Run = async (args, env) => {
  const { to } = parseArgs({ args, options: { to: { type: 'string' } } }).values;

  if (to !== 's3' && to !== 'postgres') {
    throw new PlainError('Say where: fieldproof move-photos --to s3, or --to postgres');
  }

  await using cleanup = new AsyncDisposableStack();
  const services = await openServices({ ...readConfig(env), logLevel: 'error' }, cleanup);

  for await (const moved of moveAllPhotos(services, to)) say(`Photos moved to ${to}: ${moved}`);

  if (to === 'postgres')
    say('Unset PHOTO_S3_URL and restart, or new photos will still go to the bucket.');
};
