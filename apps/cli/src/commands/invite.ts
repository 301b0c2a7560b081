import { parseArgs } from 'node:util';
import { parseEmail } from '@fieldproof/shared/base/kernel/email';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import { ROLES } from '@fieldproof/shared/contracts/people';
import { createUser } from '@fieldproof/shared/directory/staff/edit';
import { OPERATOR } from '@fieldproof/shared/org/people/actor';
import { recordAction } from '@fieldproof/shared/org/people/audit';
import { listUsers } from '@fieldproof/shared/org/people/users';
import { createSignInLink } from '@fieldproof/shared/org/sessions/sessions';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import { say } from '../output.ts';
import { openServices } from '../runtime/services.ts';

export const run: Run = async (args, env) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { role: { type: 'string' }, name: { type: 'string' } },
  });

  const email = parseEmail(positionals[0] ?? '');
  if (!email) throw new PlainError('Give an email: fieldproof invite EMAIL --role ROLE');

  const role = ROLES.find((known) => known === values.role);
  const needsRole = new PlainError(`--role must be one of ${ROLES.join(', ')}.`);
  if (values.role && !role) throw needsRole;

  await using cleanup = new AsyncDisposableStack();
  const services = await openServices(readConfig(env), cleanup);

  // Refused when the user exists, who is then left as they are.
  if (role) await createUser(services, { email, role, name: values.name ?? email });

  const found = await listUsers(services.db, { email });
  const user = found.ok ? found.value.data[0] : undefined;

  if (!user) throw needsRole;
  if (!user.active) throw new PlainError(`${email} is deactivated. An admin can reactivate them.`);

  const { url, expiresAt } = await createSignInLink(services, user.id);

  await recordAction(services, {
    actorId: OPERATOR.id,
    action: 'fieldproof invite',
    target: user.id,
    fields: { role: user.role },
    status: null,
  });

  if (role && role !== user.role) {
    process.stderr.write(
      `${email} exists already, and keeps the role ${user.role}. An admin can change it under People.\n`,
    );
  }

  say(`Sign-in link for ${email} (${user.role}). It works once, until ${expiresAt}:`, url);
};
