import { browserTest, standAt } from '@fieldproof/testkit/browser';
import { expect } from 'vitest';
import {
  answer,
  choose,
  delayAnswer,
  givenRepOnPhone,
  logWithOrder,
  openStore,
  press,
  see,
  typeAuthenticatorCode,
  wrongCode,
} from './rep.ts';

browserTest(
  'Nearest and an unfinished visit are there on return, and faults are told inline',
  async () => {
    const { page, store } = await givenRepOnPhone();

    await standAt(page, store);
    await press(page, 'Log a visit');
    await choose(page, 'Nearest');
    await page.goto('/stores');
    expect(await page.getByRole('radio', { name: 'Nearest' }).isChecked()).toBe(true);

    await press(page, store.name);
    await see(page, 'You are at the store');
    await typeAuthenticatorCode(page, wrongCode(store.codeAt(new Date())));
    await answer(page, 'Shop open?', 'Yes');
    await answer(page, 'Order placed?', 'No');
    await press(page, 'Today');
    await press(page, 'Continue the visit');

    await press(page, 'Finish and log the visit');
    await see(page, 'This needs an answer.');
    expect(
      await page
        .getByLabel('Next visit date')
        .and(page.locator(':focus'))
        .getAttribute('aria-invalid'),
    ).toBe('true');

    await press(page, 'Tomorrow');
    await page.getByText('This needs an answer.').waitFor({ state: 'detached' });
    await press(page, 'Finish and log the visit');
    await page.getByText('That is not the store’s code. Tries left: 4.', { exact: true }).waitFor();

    await press(page, 'Today');
    await page.getByRole('list', { name: 'Visits' }).getByText('Refused').waitFor();
    expect(await page.getByText(/^1 visit$|Continue the visit/).count()).toBe(0);
  },
);

browserTest(
  'a slow text suggests another way, and one draft in two tabs is one visit',
  async () => {
    const { page, store, visits } = await givenRepOnPhone();
    const code = store.codeAt(new Date());

    await standAt(page, store);
    await openStore(page, store);
    await see(page, 'You are at the store');
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    const text = await delayAnswer(page, '**/v1/verifications');

    await press(page, 'Text the code to the store');
    await text.handled;
    await press(page, 'Use the authenticator');
    await page.getByLabel('Code from the store’s authenticator').fill(code);

    // The late answer must leave that code alone.
    const answered = page.waitForResponse('**/v1/verifications');

    text.release();
    await answered;

    const other = await page.context().newPage();

    await other.goto(page.url());
    expect(await other.getByLabel('Code from the store’s authenticator').inputValue()).toBe(code);

    await logWithOrder(page);
    await see(page, 'Visit accepted');

    await other.getByLabel('Notes').fill('Typed in the other tab');
    await logWithOrder(other);
    await see(other, 'This visit was already logged from another tab.');
    await see(other, 'Visit accepted');
    expect(await visits()).toMatchObject([{ notes: null }]);
  },
);
