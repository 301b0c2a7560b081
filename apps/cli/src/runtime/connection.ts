import { sharesSessions } from '@fieldproof/shared/base/db/poolers';
import { summariseError } from '@fieldproof/shared/base/kernel/log';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import type { Pool } from 'pg';

const UNTRUSTED =
  /^(DEPTH_ZERO_SELF_SIGNED_CERT|SELF_SIGNED_CERT_IN_CHAIN|UNABLE_TO_VERIFY_LEAF_SIGNATURE|UNABLE_TO_GET_ISSUER_CERT(_LOCALLY)?)$/;

function adviceOn(code = ''): string {
  if (UNTRUSTED.test(code)) {
    return 'Here sslmode=require checks the certificate. Add sslrootcert=/path/to/ca.pem to DATABASE_URL, or use sslmode=no-verify to encrypt without checking.';
  }
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID')
    return 'Use the host name that the certificate has in DATABASE_URL.';

  return code === 'ENOENT'
    ? 'Check the files that DATABASE_URL names, such as sslrootcert.'
    : 'Check DATABASE_URL.';
}

/** Says plainly why this database cannot be used. */
export async function requireConnection(pool: Pool): Promise<void> {
  const isShared = await sharesSessions(pool).catch((error: unknown) => {
    const { message, code } = summariseError(error);

    throw new PlainError(
      `Cannot connect to Postgres: ${message.replace(/\.$/, '')}. ${adviceOn(code)}`,
    );
  });

  if (isShared) {
    throw new PlainError(
      'DATABASE_URL leads to a pooler in transaction mode, such as PgBouncer with pool_mode = transaction. ' +
        'Fieldproof keeps deadlines, prepared statements and LISTEN in its sessions. ' +
        'Use pool_mode = session, or connect to Postgres directly.',
    );
  }
}
