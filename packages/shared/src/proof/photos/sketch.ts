/** A sketch is a photo as a square of grey bytes, this many to a side. */
export const SKETCH_SIDE = 64;

/** A view is a part of a sketch, resampled to this many values a side. */
export const VIEW_SIDE = 32;

/** A part of a picture, in fractions of its size. With left beyond right, it is mirrored. */
export type Frame = [left: number, top: number, right: number, bottom: number];

export function centreFrame(share: number, isMirrored = false): Frame {
  const margin = (1 - share) / 2;

  return isMirrored
    ? [1 - margin, margin, margin, 1 - margin]
    : [margin, margin, 1 - margin, 1 - margin];
}

/** Where each of a view's values lies in the sketch, along one axis. */
function placesBetween(from: number, to: number): number[] {
  return Array.from({ length: VIEW_SIDE }, (_, index) => {
    const place = (from + ((to - from) * (index + 0.5)) / VIEW_SIDE) * SKETCH_SIDE - 0.5;

    return Math.min(Math.max(place, 0), SKETCH_SIDE - 1.001);
  });
}

export function viewOf(sketch: Uint8Array, [left, top, right, bottom]: Frame): number[] {
  const columns = placesBetween(left, right);

  function inRow(row: number, x: number): number {
    const at = row * SKETCH_SIDE + Math.floor(x);

    return (sketch[at] ?? 0) * (1 - (x % 1)) + (sketch[at + 1] ?? 0) * (x % 1);
  }

  return placesBetween(top, bottom).flatMap((y) =>
    columns.map(
      (x) => inRow(Math.floor(y), x) * (1 - (y % 1)) + inRow(Math.floor(y) + 1, x) * (y % 1),
    ),
  );
}
