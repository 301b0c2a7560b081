import { createPostgresBackend } from 'bullmq';

/** BullMQ keeps the outcome of a queue's first connection for good. This forgets one that failed. */
export const createForgivingBackend: typeof createPostgresBackend = (...given) => {
  const backend = createPostgresBackend(...given);

  for (const part of [backend.connection, backend]) {
    const waitUntilReady = part.waitUntilReady.bind(part);

    part.waitUntilReady = () =>
      waitUntilReady().catch((error: unknown) => {
        Reflect.set(part, 'readyPromise', undefined);
        throw error;
      });
  }

  return backend;
};
