import { gunzipSync } from 'node:zlib';
import { readConfig } from '@fieldproof/cli/config/config';
import { buildWebApp } from '@fieldproof/testkit/browser';
import { openWorld, startWorld, type World } from '@fieldproof/testkit/world';
import { afterAll, beforeAll, expect, test } from 'vitest';

const cleanup = new AsyncDisposableStack();
let world: World;

beforeAll(async () => {
  buildWebApp();
  world = await openWorld(cleanup);
});

afterAll(() => cleanup.disposeAsync());

const get = (url: string, headers = {}) => world.app.inject({ url, headers });

test('every page of the app is the one document, and other paths stay 404', async () => {
  const home = await get('/');

  expect(home.headers['content-type']).toContain('text/html');
  expect(home.headers['cache-control']).toContain('max-age=0');
  expect((await get('/console/visits/17?flag=no_code')).body).toBe(home.body);

  for (const url of ['/v1/nothing', '/nothing', '/assets/gone.js', '/assets/..%2F.sources']) {
    expect([url, (await get(url)).json().code]).toEqual([url, 'not_found']);
  }
});

test('scripts come compressed, and are cached for good', async () => {
  const script = /src="(\/assets\/.+?\.js)"/.exec((await get('/')).body)![1]!;

  const plain = await get(script);
  const zipped = await get(script, { 'accept-encoding': 'gzip' });

  expect(zipped.headers['cache-control']).toContain('immutable');
  expect(zipped.headers['vary']).toMatch(/accept-encoding/i);
  expect(gunzipSync(zipped.rawPayload).toString()).toBe(plain.body);
});

test('the manifest names icons that are served', async () => {
  const manifest = (await get('/manifest.webmanifest')).json();

  expect(manifest).toMatchObject({ display: 'standalone', start_url: '/' });
  expect(manifest.icons.map((icon) => icon.sizes)).toContain('512x512');

  for (const { src } of manifest.icons) {
    expect((await get(src)).headers['content-type']).toBe('image/png');
  }
});

test('the policy allows nothing inline and no other site', async () => {
  const policy = (await get('/')).headers['content-security-policy'];

  expect(policy).toContain("default-src 'none'; script-src 'self'; style-src 'self';");
  expect(policy).not.toMatch(/unsafe|http|\*/);
  expect((await get('/v1/app-config')).json().mapTiles).toBeNull();
});

test('a tile server is named to the app, and allowed for images alone', async () => {
  const url = 'https://{s}.tiles.example.com/{z}/{x}/{y}.png?key=1';
  const { app } = await startWorld({ env: { MAP_TILE_URL: url, MAP_TILE_ATTRIBUTION: '© Us' } });

  const policy = String((await app.inject('/')).headers['content-security-policy']);

  expect(policy.split('; ').filter((rule) => rule.includes('example.com'))).toEqual([
    "img-src 'self' data: blob: https://*.tiles.example.com",
  ]);
  expect((await app.inject('/v1/app-config')).json().mapTiles).toEqual({
    url,
    attribution: '© Us',
  });
});

test.each([
  'tiles.example.com/{z}/{x}/{y}.png',
  'https://tiles.example.com/tile.png',
  'https://tiles.example.com/{z}/{x}/{y}.png?key={apikey}',
  'https://tiles.example.com; script-src */{z}/{x}/{y}',
])('the tile URL %s is refused at start', (url) => {
  expect(() => readConfig({ MAP_TILE_URL: url })).toThrow('MAP_TILE_URL must be a URL');
});

test('nothing of the demo exists outside a demo', async () => {
  const script = /src="(\/assets\/.+?\.js)"/.exec((await get('/')).body)![1]!;
  const demoScript = /assets\/demo-[\w-]+\.js/.exec((await get(script)).body)![0];

  expect((await get('/v1/app-config')).json().demo).toBe(false);
  expect((await get('/demo/people')).statusCode).toBe(404);
  expect((await get(`/${demoScript}`)).statusCode).toBe(404);
});
