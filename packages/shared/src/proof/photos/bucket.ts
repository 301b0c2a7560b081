import { AwsClient } from 'aws4fetch';
import type { Deps } from '../../base/deps.ts';
import { SECOND_MS } from '../../base/kernel/clock.ts';
import { PlainError } from '../../base/kernel/plain-error.ts';

const TIMEOUT_MS = 15 * SECOND_MS;

export interface BucketConfig {
  /** Of the bucket, with any folder, and no slash at the end. */
  url: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

/** An S3-compatible bucket. Each call throws unless it was done. */
export interface Bucket {
  put(photoId: string, jpeg: Buffer): Promise<void>;
  get(photoId: string): Promise<Buffer>;
  remove(photoId: string): Promise<void>;
}

export interface PhotoDeps extends Deps {
  /** Null keeps photos in Postgres. */
  bucket: Bucket | null;
}

export function openBucket({ url, ...credentials }: BucketConfig): Bucket {
  const client = new AwsClient({ ...credentials, service: 's3', retries: 1 });

  async function call(method: string, photoId: string, body?: Buffer): Promise<Buffer> {
    const response = await client.fetch(`${url}/${photoId}.jpg`, {
      method,
      ...(body && { body: new Uint8Array(body), headers: { 'content-type': 'image/jpeg' } }),
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });

    const answer = Buffer.from(await response.arrayBuffer());
    if (response.ok || (method === 'DELETE' && response.status === 404)) return answer;

    const code = /<Code>(\w+)</.exec(answer.toString())?.[1] ?? response.statusText;

    throw new PlainError(
      `The bucket at PHOTO_S3_URL refused a ${method}: ${response.status} ${code}.`,
    );
  }

  return {
    put: async (photoId, jpeg) => {
      await call('PUT', photoId, jpeg);
    },
    get: (photoId) => call('GET', photoId),
    remove: async (photoId) => {
      await call('DELETE', photoId);
    },
  };
}

export function requireBucket({ bucket }: PhotoDeps): Bucket {
  if (!bucket)
    throw new PlainError('This needs the photos’ bucket. Set PHOTO_S3_URL and its keys.');

  return bucket;
}
