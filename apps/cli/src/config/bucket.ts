import type { BucketConfig } from '@fieldproof/shared/proof/photos/bucket';
import { EnvReader } from './env.ts';

export function readBucketConfig(read: EnvReader): BucketConfig | null {
  const url = read.url('PHOTO_S3_URL');
  if (!url) return null;

  return {
    url,
    region: read.text('PHOTO_S3_REGION') ?? 'us-east-1',
    accessKeyId: read.required('PHOTO_S3_ACCESS_KEY_ID', 'with PHOTO_S3_URL'),
    secretAccessKey: read.required('PHOTO_S3_SECRET_ACCESS_KEY', 'with PHOTO_S3_URL'),
  };
}
