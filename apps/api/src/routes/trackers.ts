import { coalesce } from '@fieldproof/shared/base/db/coalesce';
import { TrackerStatus, TrackerUrl } from '@fieldproof/shared/contracts/tracks';
import { readTrackerRequest } from '@fieldproof/shared/field/tracks/tracker-formats';
import type { TrackerRequest } from '@fieldproof/shared/field/tracks/tracker-points';
import { readTrackerStatus } from '@fieldproof/shared/field/tracks/tracker-status';
import { createTrackerUrl, revokeTrackerUrl } from '@fieldproof/shared/field/tracks/tracker-url';
import { REPS_AND_MANAGERS } from '@fieldproof/shared/org/access/roles';
import { takeTrackerRequests } from '@fieldproof/shared/workflows/after-track/take-points';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Day routes'];

export const trackerUrlRoutes: Routes = (app, deps) => {
  const config = { access: REPS_AND_MANAGERS };

  app.post(
    '/v1/me/tracker',
    {
      config,
      schema: {
        tags,
        summary: 'Make your secret URL for a tracker app, in place of any older one',
        response: { 201: TrackerUrl },
      },
    },
    async ({ actor }, reply) => reply.code(201).send(await createTrackerUrl(deps, actor)),
  );

  app.get(
    '/v1/me/tracker',
    {
      config,
      schema: {
        tags,
        summary: 'See your tracker’s last contact, and why points were dropped',
        response: { 200: TrackerStatus },
      },
    },
    async ({ actor }) => unwrap(await readTrackerStatus(deps.db, actor)),
  );

  app.delete(
    '/v1/me/tracker',
    { config, schema: { tags, summary: 'Revoke your tracker URL' } },
    async ({ actor }, reply) => {
      await revokeTrackerUrl(deps.db, actor);

      return reply.code(204).send();
    },
  );
};

export const trackerAppRoutes: Routes = (app, deps) => {
  const store = coalesce((requests: TrackerRequest[]) => takeTrackerRequests(deps, requests));

  // Any answer but 2xx blocks an app's queue, so no body may be refused for its type or syntax.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => {
    done(null, body.toString());
  });

  for (const method of ['GET', 'POST'] as const) {
    app.route({
      method,
      url: '/trackers/:token',
      config: { access: 'public', budget: 'trackers' },
      schema: {
        tags,
        summary: 'Take a position from Traccar Client or OwnTracks',
        params: Type.Object({ token: Type.String() }),
        response: {
          200: Type.Array(Type.Unknown(), { description: 'Empty, as OwnTracks needs.' }),
        },
      },

      async handler({ params, query, body }) {
        const readings = readTrackerRequest(query, typeof body === 'string' ? body : '');
        unwrap(await store({ token: params.token, readings }));

        return [];
      },
    });
  }
};
