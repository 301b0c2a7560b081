import { makeCheckpoint } from '@fieldproof/shared/evidence/checkpoints';
import { appendInboxJob, checkpointJob } from '@fieldproof/shared/evidence/jobs';
import { appendInbox } from '@fieldproof/shared/evidence/log';
import { inTransaction } from '@fieldproof/shared/outbox/unit-of-work';
import { drainEndpoint } from '@fieldproof/shared/webhooks/drain';
import { drainEndpointJob } from '@fieldproof/shared/webhooks/jobs';
import { handle, type Handler, handleInSets } from './handler.ts';

/** Every kind of job, and the code that runs it. */
export const HANDLERS: Handler[] = [
  handle(drainEndpointJob, drainEndpoint),
  handleInSets(appendInboxJob, (deps) =>
    inTransaction(deps, (unit) => appendInbox(unit, deps.clock.now())),
  ),
  handle(checkpointJob, makeCheckpoint),
];
