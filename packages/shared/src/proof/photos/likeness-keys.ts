import { centreFrame, type Frame, VIEW_SIDE, viewOf } from './sketch.ts';

// A perceptual hash: the signs of a picture's slowest waves. Editing flips only the faint ones, so
// a search tries each way that those could fall, and reads about a thousand keys of some 33 million.

const SIGNATURE_BITS = 64;
const KEY_BITS = 24;
const KEYS_PER_VIEW = 2;
const FAINT_BITS = 7;

/** A copy is often cropped, so each photo is also filed under its middle and its sides. */
const FILED_FRAMES: Frame[] = [
  ...[1, 0.92, 0.84].map((share) => centreFrame(share)),
  [0.08, 0.08, 1, 1],
  [0, 0.08, 0.92, 1],
  [0.08, 0, 1, 0.92],
  [0, 0, 0.92, 0.92],
];

/** The smallest leaves out a caption or a border. */
const SOUGHT_SHARES = [1, 0.92, 0.84];

/** How far from the picture's usual grey a value may count, in its usual distances from it. */
const GREY_CAP = 2;

const COSINES = Array.from({ length: 12 }, (_wave, wave) =>
  Array.from({ length: VIEW_SIDE }, (_, at) => Math.cos(((at + 0.5) * wave * Math.PI) / VIEW_SIDE)),
);

/** Slowest first, without the three that most photos share, such as a bright sky over a dark street. */
const WAVES = COSINES.flatMap((_across, across) => COSINES.map((_down, down) => ({ across, down })))
  .sort((one, other) => one.across + one.down - other.across - other.down)
  .slice(3, 3 + SIGNATURE_BITS);

export interface LikenessKey {
  key: number;
  signature: string;
}

function median(values: number[]): number {
  return values.toSorted((one, other) => one - other)[values.length / 2] ?? 0;
}

/** Fades the rim, where captions go and crops begin, and tones down whatever glares. */
function softened(view: number[]): number[] {
  const usual = median(view);
  const cap = GREY_CAP * median(view.map((value) => Math.abs(value - usual))) + 1;
  const fade = (at: number): number => Math.sin(((at + 0.5) * Math.PI) / VIEW_SIDE);

  return view.map(
    (value, at) =>
      Math.max(-cap, Math.min(cap, value - usual)) *
      fade(at % VIEW_SIDE) *
      fade(Math.floor(at / VIEW_SIDE)),
  );
}

function strengthsOf(view: number[]): number[] {
  return WAVES.map(({ across, down }) =>
    view.reduce(
      (sum, value, at) =>
        sum +
        value *
          (COSINES[across]?.[at % VIEW_SIDE] ?? 0) *
          (COSINES[down]?.[Math.floor(at / VIEW_SIDE)] ?? 0),
      0,
    ),
  );
}

function keysOfView(view: number[], faintBits: number): LikenessKey[] {
  const strengths = strengthsOf(softened(view));
  const signature = strengths.map((strength) => Number(strength > 0)).join('');

  return Array.from({ length: KEYS_PER_VIEW }, (_, band) => {
    const own = strengths.slice(band * KEY_BITS, (band + 1) * KEY_BITS);
    const key = own.reduce(
      (bits, strength, bit) => bits | (Number(strength > 0) << bit),
      band << KEY_BITS,
    );

    const faintest = own
      .map((strength, bit) => ({ bit, size: Math.abs(strength) }))
      .sort((one, other) => one.size - other.size)
      .slice(0, faintBits);

    return faintest.reduce(
      (keys, { bit }) => keys.flatMap((each) => [each, each ^ (1 << bit)]),
      [key],
    );
  })
    .flat()
    .map((key) => ({ key, signature }));
}

export function keysToFile(sketch: Uint8Array): LikenessKey[] {
  return FILED_FRAMES.flatMap((frame) => keysOfView(viewOf(sketch, frame), 0));
}

export function keysToSeek(sketch: Uint8Array): LikenessKey[] {
  return SOUGHT_SHARES.flatMap((share) => [centreFrame(share), centreFrame(share, true)]).flatMap(
    (frame) => keysOfView(viewOf(sketch, frame), FAINT_BITS),
  );
}
