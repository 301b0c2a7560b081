import { centreFrame, type Frame, VIEW_SIDE, viewOf } from './sketch.ts';

// Two shopfronts share their layout, so it is the edges that tell a copy from a lookalike.

/** How well the edges of a copy agree with its original's, at least, from 0 to 1. */
const MIN_AGREEMENT = 0.8;

/** Below this mean step in grey, a picture is a blank: any two would agree. */
const MIN_DETAIL = 0.5;

/** A stamp or a caption has strong edges, and must not outweigh the rest. */
const EDGE_CAP = 2;

const FIRST_SHARES = [1, 0.92, 0.84];
const NUDGES = [0.04, 0.02, 0.01];
const MAX_NUDGES = 6;

function edgesOf(view: number[]): number[] {
  const steps: number[] = [];

  for (const [at, value] of view.entries()) {
    if (at % VIEW_SIDE > 0) steps.push(value - (view[at - 1] ?? 0));
    if (at >= VIEW_SIDE) steps.push(value - (view[at - VIEW_SIDE] ?? 0));
  }

  const detail = steps.reduce((sum, step) => sum + Math.abs(step), 0) / steps.length;
  if (detail < MIN_DETAIL) return steps.fill(0);

  const capped = steps.map((step) => Math.max(-EDGE_CAP, Math.min(EDGE_CAP, step / detail)));
  const length = Math.hypot(...capped);

  return capped.map((step) => step / length);
}

/** How well `part` agrees with the frame of `whole` that fits it best. */
function bestAgreement(part: Uint8Array, whole: Uint8Array): number {
  const wanted = edgesOf(viewOf(part, centreFrame(1)));

  function bestOf(frames: Frame[]): { frame: Frame; agreement: number } {
    return frames
      .map((frame) => ({
        frame,
        agreement: edgesOf(viewOf(whole, frame)).reduce(
          (sum, edge, at) => sum + edge * (wanted[at] ?? 0),
          0,
        ),
      }))
      .reduce((one, other) => (other.agreement > one.agreement ? other : one));
  }

  let best = bestOf(
    FIRST_SHARES.flatMap((share) => [centreFrame(share), centreFrame(share, true)]),
  );

  for (const nudge of NUDGES) {
    for (let round = 0; round < MAX_NUDGES; round += 1) {
      const { frame } = best;
      const next = bestOf(
        frame.flatMap((edge, side) =>
          [edge - nudge, edge + nudge].map((to) => frame.with(side, to) as Frame),
        ),
      );

      if (next.agreement <= best.agreement) break;
      best = next;
    }
  }

  return best.agreement;
}

/** Whether one is the other, resized, recompressed, mirrored, retouched or a little cropped. */
export function isCopy(one: Uint8Array, other: Uint8Array): boolean {
  return bestAgreement(one, other) >= MIN_AGREEMENT || bestAgreement(other, one) >= MIN_AGREEMENT;
}
