import { DrizzleQueryError } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { createLog } from './log.ts';

function logged(write) {
  let output = '';
  write(createLog('info', { write: (line) => (output += line) }));

  return output;
}

test('a phone is masked wherever it stands', () => {
  const output = logged((log) => log.info({ to: '+447700900123' }, 'texted +447700900456'));

  expect(JSON.parse(output)).toMatchObject({ to: '+44*******123', msg: 'texted +44*******456' });
});

test('an error shows neither a query’s parameters nor a request’s credentials', () => {
  const query = new DrizzleQueryError(
    'select $1',
    ['a-secret'],
    new Error('no row for 447700900123'),
  );
  const request = Object.assign(new Error('timed out'), { config: { apiKey: 'a-secret' } });

  const output = logged((log) => {
    log.error(query);
    log.error({ err: request }, 'failed');
  });

  expect(output).toContain('no row for 447******123');
  expect(output).toContain('timed out');
  expect(output).not.toContain('a-secret');
});
