import { setImmediate } from 'node:timers/promises';
import { Unzip, UnzipInflate } from 'fflate';
import { UnusableFile, unusableFile } from './sheet.ts';

const MAX_UNZIPPED_MEGABYTES = 256;
const MAX_ENTRIES = 10_000;

/** Deflate expands at most a thousandfold, so one step overshoots the limit by 16 MB at worst. */
const STEP_BYTES = 16 * 1024;

type EntryReader = (data: Uint8Array) => void;

async function inflate(bytes: Buffer, readerFor: (name: string) => EntryReader): Promise<void> {
  let [entries, statedBytes, unzippedBytes] = [0, 0, 0];

  const unzip = new Unzip((entry) => {
    if (++entries > MAX_ENTRIES) {
      throw unusableFile('file_too_large.entries', { maxEntries: MAX_ENTRIES });
    }

    const read = readerFor(entry.name);
    statedBytes += entry.originalSize ?? 0;

    entry.ondata = (error, data) => {
      if (error) throw error;

      unzippedBytes += data.length;
      read(data);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);

  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    unzip.push(bytes.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= bytes.length);

    if (Math.max(statedBytes, unzippedBytes) > MAX_UNZIPPED_MEGABYTES * 1024 * 1024) {
      throw unusableFile('file_too_large.unzipped', { maxMegabytes: MAX_UNZIPPED_MEGABYTES });
    }
    await setImmediate();
  }
}

/** Inflates every entry in steps, and counts what comes out: the sizes stated may be false. */
export async function readZip(
  bytes: Buffer,
  readerFor: (name: string) => EntryReader,
): Promise<void> {
  try {
    await inflate(bytes, readerFor);
  } catch (error) {
    if (error instanceof UnusableFile) throw error;

    throw unusableFile('unreadable_file.workbook', { cause: String(error) });
  }
}
