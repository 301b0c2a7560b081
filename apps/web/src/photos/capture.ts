import { t } from '@fieldproof/shared/contracts/words';

const LONG_SIDE_PIXELS = 1280;
const MAX_BYTES = 200_000;
const QUALITIES = [0.8, 0.65, 0.5, 0.35, 0.2];

export function openCamera(): Promise<MediaStream> {
  return navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment', width: { ideal: LONG_SIDE_PIXELS } },
  });
}

export function closeCamera(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

/** The frame on show, as the best JPEG that is small enough. */
export async function captureFrame(video: HTMLVideoElement): Promise<Blob> {
  const { videoWidth, videoHeight } = video;
  const scale = Math.min(1, LONG_SIDE_PIXELS / Math.max(videoWidth, videoHeight));
  const canvas = document.createElement('canvas');
  let jpeg: Blob | null = null;

  canvas.width = Math.round(videoWidth * scale);
  canvas.height = Math.round(videoHeight * scale);
  canvas.getContext('2d')?.drawImage(video, 0, 0, canvas.width, canvas.height);

  for (const quality of QUALITIES) {
    jpeg = await new Promise<Blob | null>((resolve) =>
      canvas.toBlob(resolve, 'image/jpeg', quality),
    );
    if (jpeg && jpeg.size <= MAX_BYTES) break;
  }

  if (!jpeg) throw new Error(t('The camera gave no picture. Try again.'));

  return jpeg;
}
