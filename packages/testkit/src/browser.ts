import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import { createSignInLink } from '@fieldproof/shared/org/sessions/sessions';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import type { World } from './world.ts';

const BROWSER_PATHS = [
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

/** Only stops a hang: no test is about speed. */
const PATIENCE_MS = Number(process.env['TEST_PATIENCE_MS'] ?? 45_000);

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
export const DESK = { viewport: { width: 1280, height: 800 } };

const givenPath = process.env['CHROMIUM_PATH'];
const executablePath = (givenPath ? [givenPath] : BROWSER_PATHS).find((path) => existsSync(path));
let launched: Promise<Browser> | undefined;

async function closeBrowser(): Promise<void> {
  const browser = await launched;
  launched = undefined;

  await browser?.close();
}

/** A test that needs a browser. Where there is none it says so and is skipped. */
export function browserTest(name: string, run: () => Promise<void>): void {
  afterAll(closeBrowser);

  test(name, async ({ skip }) => {
    if (!executablePath) {
      const reason = 'no browser was found. Install chromium, or set CHROMIUM_PATH.';

      process.stderr.write(`Skipped "${name}": ${reason}\n`);
      skip(reason);
    }

    await run();
  });
}

/** Returns at once when the build is up to date. */
export function buildWebApp(): void {
  execFileSync(process.execPath, [join(import.meta.dirname, '../../../apps/web/build.ts')]);
}

function launch(): Promise<Browser> {
  buildWebApp();

  // No name resolves, so neither a page nor the browser itself can reach beyond loopback.
  return chromium.launch({
    executablePath,
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--use-fake-device-for-media-stream',
    ],
  });
}

/**
 * A browser of its own on the world's app, a phone unless `options` say otherwise. The test fails
 * if a script throws or the content security policy blocks anything.
 */
export async function openBrowser(
  world: Pick<World, 'url'>,
  options: BrowserContextOptions = PHONE,
): Promise<Page> {
  launched ??= launch();

  const browser = await launched;
  const context = await browser.newContext({ baseURL: world.url, locale: 'en-GB', ...options });
  const faults: string[] = [];

  context.setDefaultTimeout(PATIENCE_MS);
  context.on('weberror', (error) => faults.push(error.error().stack ?? error.error().message));
  context.on('console', (line) => {
    if (line.text().includes('Content Security Policy')) faults.push(line.text());
  });

  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });

  return context.newPage();
}

/** Through a real sign-in link. It ends on the person's first screen. */
export async function signIn(
  page: Page,
  world: Pick<World, 'deps'>,
  user: { id: string },
): Promise<void> {
  await page.goto((await createSignInLink(world.deps, user.id)).url);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await page.waitForURL(/\/(today|console)$/);
}

/** Gives the browser's GPS a position, and the page leave to read it. */
export async function standAt(page: Page, place: Point, accuracyMeters = 12): Promise<void> {
  const { latitude, longitude } = place;

  await page.context().setGeolocation({ latitude, longitude, accuracy: accuracyMeters });
  await page.context().grantPermissions(['geolocation']);
}
