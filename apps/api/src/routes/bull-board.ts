import { createBullBoard } from '@bull-board/api';
import { BullMQAdapter } from '@bull-board/api/bullMQAdapter';
import { FastifyAdapter } from '@bull-board/fastify';
import { ADMINS, SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import type { Routes } from '../app.ts';
import { declareAccess } from '../http/access.ts';
import { LIBRARY_PAGE_POLICY, setContentPolicy } from '../http/security-headers.ts';

const PATH = '/admin/queues';

/** Support may watch, and admins may act. */
export const bullBoardRoutes: Routes = async (app, { queues }) => {
  const serverAdapter = new FastifyAdapter().setBasePath(PATH);

  createBullBoard({
    serverAdapter,
    queues: Object.values(queues.byName).map((queue) => new BullMQAdapter(queue)),
    options: { uiConfig: { boardTitle: 'Fieldproof queues' } },
  });

  declareAccess(app, ({ method }) => {
    const onlyReads = [method].flat().every((verb) => verb === 'GET' || verb === 'HEAD');

    return { access: onlyReads ? SUPPORT_AND_ADMINS : ADMINS };
  });

  setContentPolicy(app, LIBRARY_PAGE_POLICY);
  await app.register(serverAdapter.registerPlugin(), { prefix: PATH });
};
