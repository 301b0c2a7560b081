import { localTimeOf } from '@fieldproof/shared/base/kernel/calendar';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { browserTest, openBrowser } from '@fieldproof/testkit/browser';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { newPhoto, photoOf, photoVisitTo, upload } from '@fieldproof/testkit/photos';
import { until } from '@fieldproof/testkit/until';
import { startWorld } from '@fieldproof/testkit/world';
import sharp from 'sharp';
import { expect } from 'vitest';
import { sitAtDesk } from './console.ts';
import { press, see } from './rep.ts';

const minutesAgo = (minutes: number) =>
  localTimeOf(new Date(Date.now() - minutes * MINUTE_MS), 'UTC');

browserTest(
  'a denied visit and a copied photo reach the queue, the copy beside its original',
  async () => {
    const world = await startWorld({ live: true });
    const manager = await givenUser(world, 'manager');
    const original = await newPhoto();
    const copy = photoOf(await sharp(original.jpeg).resize(600).jpeg().toBuffer());

    await succeeded(
      world.admin.patch('/v1/settings', {
        photoProof: 'always',
        spotCheckPercent: 100,
        // Round the clock, but for a minute that has passed.
        workingHours: { start: minutesAgo(5), end: minutesAgo(6) },
      }),
    );

    async function visitBy(name: string, photo: typeof original) {
      const rep = await givenUser(world, 'rep', { name });
      const store = await givenStore(world, { managerEmail: manager.email, timeZone: 'UTC' });

      await succeeded(upload(rep, photo));
      await succeeded(rep.post('/v1/visits', photoVisitTo(world, store, photo)));

      return until('the question', () => world.sandbox.textsTo(store.phone!)[0]);
    }

    const { text } = await visitBy('Asha', original);
    await visitBy('Binod', copy);

    const shop = await openBrowser(world);

    await shop.goto(/\/check\/\w+/.exec(text)![0]);
    await see(shop, /Did Asha come to/);
    await press(shop, 'No');
    await see(shop, 'Thank you');
    await until('both flags', async () => (await manager.get('/v1/reviews/count')).body.days === 2);

    const desk = await sitAtDesk(world, manager);

    await desk.goto('/console/review');
    await desk.getByRole('link', { name: 'Asha' }).waitFor();
    await press(desk, 'Binod');

    const earlier = desk.getByRole('region', { name: 'The earlier visit' }).getByRole('img');

    expect(await earlier.getAttribute('src')).toContain(original.sha256);
  },
);
