// The script of the shopkeeper's authenticator.
import { codeAt, STEP_MS } from './code.ts';
import { forgetStore, type KeptStore, readStores } from './keys.ts';
import { find, IS_APPLE_PHONE, keepPageOffline, showProblem } from './page.ts';
import { wordPage } from './wording.ts';

const TICK_MS = 1000;

function showStore({ retailerId, name, key }: KeptStore): void {
  const template = find<HTMLTemplateElement>('template');
  const card = document.importNode(find('section', template.content), true);
  const [code, timeLeft] = [find('.code', card), find<HTMLProgressElement>('progress', card)];

  async function refresh(): Promise<void> {
    const nowMs = Date.now();

    timeLeft.value = 1 - (nowMs % STEP_MS) / STEP_MS;
    code.textContent = (await codeAt(key, nowMs)).replace(/^\d{3}/, '$& ');
  }

  find('h2', card).textContent = name;
  find('button', card).addEventListener('click', () => {
    const question = find('[data-words=confirmRemoval]').textContent.replace('{name}', () => name);

    if (confirm(question)) {
      void forgetStore(retailerId).then(() => location.reload());
    }
  });
  find('#stores').append(card);

  // Timers sleep with the screen, and the code on it is then an old one.
  document.addEventListener('visibilitychange', () => void refresh());
  setInterval(() => void refresh(), TICK_MS);
  void refresh();
}

function offerInstall(event: Event): void {
  const button = find('#install');

  event.preventDefault();
  button.hidden = false;
  button.onclick = () => {
    button.hidden = true;
    void (event as Event & { prompt(): Promise<unknown> }).prompt();
  };
}

async function start(): Promise<void> {
  const stores = await readStores();

  stores.forEach(showStore);
  find('#empty').hidden = stores.length > 0;
  if (stores.length === 0) return;

  find(IS_APPLE_PHONE ? '#bookmark' : '#home-screen').hidden = false;

  // Without these two the codes are still right, for as long as the browser keeps them.
  await keepPageOffline()
    .then(() => (find('#offline').hidden = false))
    .then(() => navigator.storage.persist())
    .catch(() => undefined);
}

window.addEventListener('beforeinstallprompt', offerInstall);

wordPage().catch(() => undefined);
start().catch(() => showProblem(find('[data-words=unreadable]').textContent));
