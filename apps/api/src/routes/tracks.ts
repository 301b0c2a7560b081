import { coalesce } from '@fieldproof/shared/base/db/coalesce';
import { PageOf, pageQuery } from '@fieldproof/shared/contracts/pages';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import {
  EndTrack,
  LivePosition,
  PointBatch,
  PointTally,
  ResumeTrack,
  StartTrack,
  Track,
  TrackHeading,
  TrackListQuery,
  TrackQuery,
} from '@fieldproof/shared/contracts/tracks';
import { endTrack, resumeTrack } from '@fieldproof/shared/field/tracks/end';
import { toGeoJson } from '@fieldproof/shared/field/tracks/geojson';
import { toGpx } from '@fieldproof/shared/field/tracks/gpx';
import { listLivePositions, listTracks } from '@fieldproof/shared/field/tracks/list';
import { type Upload, uploadOf } from '@fieldproof/shared/field/tracks/points';
import { readDrawnTrack } from '@fieldproof/shared/field/tracks/read';
import { startTrack } from '@fieldproof/shared/field/tracks/start';
import { EVERYONE, REPS_AND_MANAGERS } from '@fieldproof/shared/org/access/roles';
import { takePoints } from '@fieldproof/shared/workflows/after-track/take-points';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { sendDownload } from '../http/downloads.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Day routes'];

/** Room for 5,000 points with every field that a device adds. */
const MAX_BATCH_BYTES = 2 * 1024 * 1024;

export const trackRoutes: Routes = (app, deps) => {
  const store = coalesce((uploads: Upload[]) => takePoints(deps, uploads), { maxItems: 64 });

  app.post(
    '/v1/tracks',
    {
      config: { access: REPS_AND_MANAGERS },
      schema: {
        tags,
        summary: 'Start the day’s track',
        body: StartTrack,
        response: { 201: Track },
      },
    },
    async ({ actor, body }, reply) =>
      reply.code(201).send(unwrap(await startTrack(deps, actor, body))),
  );

  app.post(
    '/v1/tracks/:id/points',
    {
      config: { access: REPS_AND_MANAGERS },
      bodyLimit: MAX_BATCH_BYTES,
      schema: {
        tags,
        summary: 'Add points, in any order and any number of times',
        params: IdParams,
        body: PointBatch,
        response: { 200: PointTally },
      },
    },
    async ({ actor, params, body }) => unwrap(await store(uploadOf(actor, params.id, body.points))),
  );

  app.post(
    '/v1/tracks/:id/end',
    {
      config: { access: REPS_AND_MANAGERS },
      schema: {
        tags,
        summary: 'End a track',
        params: IdParams,
        body: EndTrack,
        response: { 200: Track },
      },
    },
    async ({ actor, params, body }) => unwrap(await endTrack(deps, actor, params.id, body)),
  );

  app.post(
    '/v1/tracks/:id/resume',
    {
      config: { access: REPS_AND_MANAGERS },
      schema: {
        tags,
        summary: 'Reopen a track',
        params: IdParams,
        body: ResumeTrack,
        response: { 200: Track },
      },
    },
    async ({ actor, params, body }) => unwrap(await resumeTrack(deps, actor, params.id, body)),
  );

  app.get(
    '/v1/tracks',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'List tracks, the newest day first',
        querystring: TrackListQuery,
        response: { 200: PageOf(TrackHeading) },
      },
    },
    async ({ actor, query }) => unwrap(await listTracks(deps, actor, query)),
  );

  app.get(
    '/v1/positions',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'List where people with an open track were last seen',
        querystring: Type.Object(pageQuery),
        response: { 200: PageOf(LivePosition) },
      },
    },
    async ({ actor, query }) => unwrap(await listLivePositions(deps, actor, query)),
  );

  app.get(
    '/v1/tracks/:id',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Read a track’s summary, or export it as GeoJSON or GPX',
        params: IdParams,
        querystring: TrackQuery,
        response: { 200: Track },
      },
    },
    async ({ actor, params, query }, reply) => {
      const { track, line } = unwrap(await readDrawnTrack(deps, actor, params.id));
      const fileName = `route-${track.date}.${query.format}`;

      switch (query.format) {
        case 'gpx':
          return sendDownload(reply, fileName, 'application/gpx+xml', [toGpx(track, line)]);
        case 'geojson':
          return sendDownload(reply, fileName, 'application/geo+json', [
            JSON.stringify(toGeoJson(track, line)),
          ]);
        default:
          return track;
      }
    },
  );
};
