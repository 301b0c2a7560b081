import { drawShopfront } from '@fieldproof/cli/demo/shopfront';
import { sketchOf } from '@fieldproof/shared/proof/photos/decode';
import { isCopy } from '@fieldproof/shared/proof/photos/likeness';
import { keysToFile, keysToSeek } from '@fieldproof/shared/proof/photos/likeness-keys';
import sharp from 'sharp';
import { expect, test } from 'vitest';

const CAPTION = Buffer.from(
  '<svg width="300" height="50"><rect width="300" height="50" fill="#fff"/></svg>',
);

const EDITS = {
  shrunk: (image) => image.resize(400),
  recompressed: (image) => image.jpeg({ quality: 20 }),
  brightened: (image) => image.modulate({ brightness: 1.2, saturation: 1.4 }),
  grey: (image) => image.greyscale().blur(2),
  mirrored: (image) => image.flop(),
  captioned: (image) => image.composite([{ input: CAPTION, gravity: 'southeast' }]),
  cropped: (image) => image.extract({ left: 48, top: 36, width: 864, height: 648 }),
  'cropped at one corner': (image) => image.extract({ left: 40, top: 30, width: 920, height: 690 }),
};

const SEEDS = Array.from({ length: 12 }, (_, index) => 7919 * (index + 1));

function sharesKey(sought, filed) {
  const keys = new Set(keysToSeek(sought).map(({ key }) => key));

  return keysToFile(filed).some(({ key }) => keys.has(key));
}

test.each(Object.entries(EDITS))(
  'a copy that is %s is found by its keys, and judged a copy',
  async (_name, edit) => {
    const missed = [];

    for (const seed of SEEDS) {
      const jpeg = await drawShopfront(seed);
      const [original, copy] = [
        await sketchOf(jpeg),
        await sketchOf(await edit(sharp(jpeg).jpeg()).toBuffer()),
      ];

      if (!sharesKey(copy, original)) missed.push(`key of ${seed}`);
      if (!isCopy(copy, original)) missed.push(`edges of ${seed}`);
    }

    expect(missed).toEqual([]);
  },
);

test('shopfronts of one layout are no copies of each other, and nor are two blanks', async () => {
  const blank = (background) =>
    sharp({ create: { width: 64, height: 64, channels: 3, background } })
      .jpeg()
      .toBuffer();
  const pictures = [...SEEDS.map((seed) => drawShopfront(seed)), blank('#000'), blank('#010101')];
  const sketches = await Promise.all(pictures.map(async (jpeg) => sketchOf(await jpeg)));

  expect(
    sketches.filter((sketch, index) => index > 0 && isCopy(sketch, sketches[index - 1])),
  ).toEqual([]);
});
