import type { default as sharp, Sharp } from 'sharp';
import { SKETCH_SIDE } from './sketch.ts';
export const MAX_MEGAPIXELS = 25;

const DECODE_TIMEOUT_SECONDS = 10;
const THUMB_PIXELS = 320;

const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);

let loading: Promise<typeof sharp> | undefined;

/** At the first photo, since it is a large native library that many processes never need. */
async function loadSharp(): Promise<typeof sharp> {
  const { default: library } = await import('sharp');

  library.cache(false);

  return library;
}

async function open(jpeg: Buffer): Promise<Sharp> {
  const library = await (loading ??= loadSharp());

  return library(jpeg, { limitInputPixels: MAX_MEGAPIXELS * 1e6, autoOrient: true }).timeout({
    seconds: DECODE_TIMEOUT_SECONDS,
  });
}

/** Decodes the whole picture into a small grey square. Null unless it is a sound JPEG. */
export async function sketchOf(jpeg: Buffer): Promise<Buffer | null> {
  // So no other format's decoder ever sees an upload.
  if (!jpeg.subarray(0, JPEG_START.length).equals(JPEG_START)) return null;

  return (await open(jpeg))
    .resize(SKETCH_SIDE, SKETCH_SIDE, { fit: 'fill' })
    .greyscale()
    .raw()
    .toBuffer()
    .catch(() => null);
}

export async function thumbnailOf(jpeg: Buffer): Promise<Buffer> {
  return (await open(jpeg))
    .resize(THUMB_PIXELS, THUMB_PIXELS, { fit: 'inside', withoutEnlargement: true })
    .jpeg({ quality: 70 })
    .toBuffer();
}
