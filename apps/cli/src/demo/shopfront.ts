import { createSeededRandom, type SeededRandom } from './history/seeded-random.ts';

const [WIDTH, HEIGHT] = [960, 720];
const GROUND = 600;

function box(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
}

function colour(random: SeededRandom, darkest: number, lightest: number): string {
  return `hsl(${random.between(0, 359)},${random.between(20, 60)}%,${random.between(darkest, lightest)}%)`;
}

function building(random: SeededRandom): string[] {
  const [left, width] = [random.between(40, 260), random.between(480, 660)];
  const [roof, sign] = [random.between(0, 110), random.between(230, 320)];
  const door = left + random.between(30, width - 140);
  const [awning, windows] = [colour(random, 30, 50), random.between(2, 5)];

  return [
    box(-100, -100, WIDTH + 200, HEIGHT + 200, '#cfe3f0'),
    box(-100, random.between(60, 260), left + 100, HEIGHT, colour(random, 35, 70)),
    box(left + width, random.between(60, 260), WIDTH, HEIGHT, colour(random, 35, 70)),
    box(left, roof, width, HEIGHT, colour(random, 65, 85)),
    ...Array.from({ length: windows }, (_, at) =>
      box(left + ((at + 0.25) * width) / windows, roof + 30, width / windows / 2, 70, '#33424d'),
    ),
    box(left, sign, width, 60, awning),
    box(left + 20, sign + 80, width - 40, GROUND - sign - 110, '#2b3338'),
    ...Array.from({ length: 18 }, () =>
      box(
        left + random.between(30, width - 90),
        random.between(sign + 90, GROUND - 90),
        random.between(25, 60),
        random.between(25, 55),
        colour(random, 45, 75),
      ),
    ),
    box(door, sign + 80, 110, GROUND - sign - 80, colour(random, 25, 45)),
    box(-100, GROUND, WIDTH + 200, HEIGHT, '#8d8d88'),
  ];
}

/** A drawn JPEG, since the demo has no camera. Another `shot` is the same shop on another day. */
export async function drawShopfront(seed: number, shot = 0): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  const day = createSeededRandom(seed * 1000 + shot);
  const crate = box(
    day.between(0, WIDTH - 90),
    day.between(GROUND - 50, HEIGHT - 90),
    90,
    70,
    colour(day, 30, 60),
  );

  const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">
    <g transform="translate(${day.between(-40, 40)} ${day.between(-30, 30)})">${building(createSeededRandom(seed)).join('')}</g>
    ${crate}</svg>`;

  return sharp(Buffer.from(picture)).jpeg({ quality: 75 }).toBuffer();
}
