import { fastifyMultipart } from '@fastify/multipart';
import { refusalFor } from '@fieldproof/shared/base/kernel/result';
import type { FastifyRequest } from 'fastify';
import type { App } from '../app.ts';
import { refusalError } from './problems.ts';

const MAX_PARTS = 20;

/** Takes a file as the raw body under any content type, since clients label files carelessly. */
export function acceptUploads(app: App, maxBytes: number): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(
    '*',
    { parseAs: 'buffer', bodyLimit: maxBytes },
    (_request, body, done) => done(null, body),
  );

  void app.register(fastifyMultipart, {
    limits: { fileSize: maxBytes, files: 1, parts: MAX_PARTS },
  });
}

async function readForm(request: FastifyRequest): Promise<Buffer> {
  let file: Buffer | undefined;

  for await (const part of request.parts()) {
    // Ignoring a `dryRun` that was sent this way would do harm.
    if (part.type === 'field') {
      throw refusalError(refusalFor('invalid_request.form_field', { field: part.fieldname }));
    }

    file = await part.toBuffer();
  }

  if (!file) throw refusalError(refusalFor('invalid_request.form_without_file', { field: 'body' }));

  return file;
}

export async function readUpload(request: FastifyRequest): Promise<Buffer> {
  if (!request.isMultipart()) return Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0);

  try {
    return await readForm(request);
  } catch (error) {
    // The form parser's own errors carry no status, and are all the sender's doing.
    if (error instanceof Error && 'statusCode' in error) throw error;

    throw refusalError(refusalFor('invalid_request.form_cut_short', { field: 'body' }));
  }
}
