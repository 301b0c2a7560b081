import {
  MAX_PHOTO_BYTES,
  Photo,
  PhotoName,
  PhotoQuery,
  PhotoUploadQuery,
} from '@fieldproof/shared/contracts/photos';
import { EVERYONE } from '@fieldproof/shared/org/access/roles';
import { readPhoto } from '@fieldproof/shared/proof/photos/read';
import { uploadPhoto } from '@fieldproof/shared/proof/photos/upload';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';
import { acceptUploads, readUpload } from '../http/uploads.ts';

const tags = ['Photos'];
const config = { access: EVERYONE };

export const photoRoutes: Routes = (app, deps) => {
  acceptUploads(app, MAX_PHOTO_BYTES);

  app.put(
    '/v1/photos/:sha256',
    {
      config,
      bodyLimit: MAX_PHOTO_BYTES,
      schema: {
        tags,
        summary: 'Upload a JPEG as the body, before or after its visit. 200 if it is held already',
        consumes: ['image/jpeg'],
        params: PhotoName,
        querystring: PhotoUploadQuery,
        response: { 200: Photo, 201: Photo },
      },
    },
    async (request, reply) => {
      const upload = {
        ...request.params,
        authorId: request.query.authorId,
        jpeg: await readUpload(request),
      };
      const { photo, isNew } = unwrap(await uploadPhoto(deps, request.actor, upload));

      return reply.code(isNew ? 201 : 200).send(photo);
    },
  );

  app.get(
    '/v1/photos/:sha256',
    {
      config,
      schema: {
        tags,
        summary: 'Read a photo',
        params: PhotoName,
        querystring: PhotoQuery,
        produces: ['image/jpeg'],
      },
    },
    async ({ actor, params, query }, reply) => {
      const jpeg = unwrap(await readPhoto(deps, actor, params.sha256, query.size));

      return reply.type('image/jpeg').send(jpeg);
    },
  );
};
