import { hash } from 'node:crypto';
import { drawShopfront } from '@fieldproof/cli/demo/shopfront';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import { type Person, type Store, type VisitOptions, visitTo } from './builders.ts';
import { type Answer, type Client, succeeded } from './client.ts';
import type { World } from './world.ts';

export interface TestPhoto {
  sha256: string;
  jpeg: Buffer;
}

let serial = 0;

export function photoOf(jpeg: Buffer): TestPhoto {
  return { sha256: hash('sha256', jpeg), jpeg };
}

/** Of a shop that no other photo shows. */
export async function newPhoto(): Promise<TestPhoto> {
  serial += 1;

  return photoOf(await drawShopfront(1000 + serial));
}

export function upload(person: Client, { sha256, jpeg }: TestPhoto, query = ''): Promise<Answer> {
  return person.send('PUT', `/v1/photos/${sha256}${query}`, jpeg, { 'content-type': 'image/jpeg' });
}

/** The bytes that this person is served, or the status of the refusal. */
export async function download(
  world: World,
  { token }: Person,
  { sha256 }: TestPhoto,
  query = '',
): Promise<Buffer | number> {
  const response = await world.app.inject({
    url: `/v1/photos/${sha256}${query}`,
    headers: { authorization: `Bearer ${token}` },
  });

  return response.statusCode === 200 ? response.rawPayload : response.statusCode;
}

/** The body of a visit that this photo is to prove. */
export function photoVisitTo(
  world: World,
  store: Store,
  { sha256 }: TestPhoto,
  options: VisitOptions = {},
): NewVisit {
  return visitTo(world, store, { proof: { type: 'photo' }, photos: [{ sha256 }], ...options });
}

/** Uploads the photo, logs its visit, and runs what follows. Gives the visit's id. */
export async function givenPhotoVisit(
  world: World,
  rep: Person,
  store: Store,
  photo: TestPhoto,
  options: VisitOptions = {},
): Promise<string> {
  const visit = photoVisitTo(world, store, photo, options);

  await succeeded(upload(rep, photo));
  await succeeded(rep.post('/v1/visits', visit));
  await world.drain();

  return visit.id;
}
