import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** axe does not know its tag, and its marks keep a label from containing a button's text. */
const BROKEN_BY_PSEUDO_LANGUAGE = ['html-lang-valid', 'label-content-name-mismatch'];

/** Unlike a style on the page, it outlasts a reload. */
export async function doubleTextSize(page: Page) {
  const devtools = await page.context().newCDPSession(page);

  await devtools.send('Page.setFontSizes', { fontSizes: { standard: 32 } });
}

/** As one tall screen, so that the tab bar is at its foot. */
async function saveScreenshot(page: Page, path: string) {
  const viewport = page.viewportSize()!;
  const height = await page.evaluate(() => {
    const dialog = document.querySelector('dialog');

    return dialog ? dialog.scrollHeight + 80 : document.documentElement.scrollHeight;
  });

  await page.setViewportSize({ ...viewport, height: Math.max(height, viewport.height) });
  await page.screenshot({ path });
  await page.setViewportSize(viewport);
}

/** What axe finds, and what is too wide. With SCREENSHOTS set to a folder, the screen is saved there. */
export async function faultsOn(page: Page, screen: string) {
  const folder = process.env['SCREENSHOTS'];

  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);

  const { violations, width, isPseudo, isDialogTooWide, wrappedTabs } = await page.evaluate(
    async () => {
      const dialog = document.querySelector('dialog');

      return {
        ...(await window.axe.run(dialog ?? document, { resultTypes: ['violations'] })),
        width: document.documentElement.scrollWidth,
        isPseudo: document.documentElement.lang === 'qps-XB',
        wrappedTabs: [...document.querySelectorAll('.tab-bar a')]
          .flatMap((tab) => [...tab.childNodes].filter((node) => node instanceof Text))
          .filter((words) => {
            const range = new Range();

            range.selectNode(words);
            return new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size > 1;
          })
          .map((words) => words.data),
        isDialogTooWide: dialog && dialog.scrollWidth > dialog.clientWidth,
      };
    },
  );

  if (folder) await saveScreenshot(page, join(folder, `${screen.replace(/\W+/g, '-')}.png`));

  return [
    ...violations
      .filter(({ id }) => !(isPseudo && BROKEN_BY_PSEUDO_LANGUAGE.includes(id)))
      .map(({ id, nodes }) => `${screen}: ${id} at ${nodes[0].target}`),
    ...(width > page.viewportSize()!.width ? [`${screen}: ${width} px wide`] : []),
    ...wrappedTabs.map((words) => `${screen}: the tab ${words} takes two lines`),
    ...(isDialogTooWide ? [`${screen}: scrolls sideways`] : []),
  ];
}

/** Opens each kind of dialog that the screen offers. */
export async function faultsInDialogs(page: Page, screen: string) {
  const faults: string[] = [];
  const seen = new Set<string>();
  const openers = page.locator('[aria-haspopup=dialog]:visible:enabled');

  for (const [index, words] of (await openers.allInnerTexts()).entries()) {
    if (seen.has(words)) continue;

    seen.add(words);
    await openers.nth(index).click();
    await page.waitForFunction(() => document.querySelector('dialog:not(:has(.skeleton))'));
    faults.push(...(await faultsOn(page, `${screen} dialog ${words}`)));
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'detached' });
  }

  return faults;
}
