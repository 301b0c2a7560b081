import { EVERYONE, SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import { exportEvidence } from '@fieldproof/shared/proof/evidence/export';
import { evidencePublicKeyPem } from '@fieldproof/shared/proof/evidence/signatures';
import type { Routes } from '../app.ts';
import { sendDownload } from '../http/downloads.ts';

const tags = ['Evidence'];

export const evidenceRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/evidence/export',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'Download the log as JSON Lines, ending in a fresh checkpoint',
        produces: ['application/x-ndjson'],
      },
    },
    (_request, reply) =>
      sendDownload(reply, 'evidence.jsonl', 'application/x-ndjson', exportEvidence(deps)),
  );

  app.get(
    '/v1/evidence/key',
    {
      config: { access: EVERYONE, isAudited: () => false },
      schema: {
        tags,
        summary: 'Download the Ed25519 public key of the checkpoints, as PEM',
        produces: ['application/x-pem-file'],
      },
    },
    (_request, reply) =>
      sendDownload(reply, 'evidence-key.pem', 'application/x-pem-file', [
        evidencePublicKeyPem(deps.keys),
      ]),
  );
};
