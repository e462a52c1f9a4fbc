// Runs the smoke test in WebKitGTK, through its WebDriver. It needs a display, which `xvfb-run` can give.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { smoke, type Point } from './smoke/steps.js';

/** WebDriver's codes for keys that type nothing. */
const KEYS: Record<string, string> = { Control: '\uE009', Meta: '\uE03D', Enter: '\uE007', Escape: '\uE00C' };

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

const port = await freePort();

async function send<T>(method: string, path: string, body?: object): Promise<T> {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver, at ${path}: ${value.error}. ${value.message}`);
  return value;
}

async function untilReady(): Promise<void> {
  for (let tries = 0; tries < 100; tries++) {
    if (await send('GET', '/status').catch(() => false)) return;
    await sleep(100);
  }
  throw new Error('WebKitWebDriver does not answer.');
}

async function run(session: string): Promise<void> {
  const post = <T>(path: string, body: object): Promise<T> => send('POST', `${session}/${path}`, body);
  const mouse = (...actions: object[]): Promise<void> =>
    post('actions', { actions: [{ id: 'mouse', type: 'pointer', parameters: { pointerType: 'mouse' }, actions }] });
  const moveTo = ({ x, y }: Point): object => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const button = (type: 'pointerDown' | 'pointerUp', index = 0): object => ({ type, button: index });
  const keyboard = (actions: object[]): Promise<void> =>
    post('actions', { actions: [{ id: 'keyboard', type: 'key', actions }] });
  const chord = (keys: string[]): object[] =>
    ['keyDown', 'keyUp'].flatMap((type) => keys.map((key) => ({ type, value: KEYS[key] ?? key })));

  await post('window/rect', { width: 1400, height: 900 });
  await smoke({
    goto: (url) => post('url', { url }),
    evaluate: (expression) => post('execute/sync', { script: `return ${expression}`, args: [] }),
    click(at, side) {
      const index = side === 'left' ? 0 : 2;
      return mouse(moveTo(at), button('pointerDown', index), button('pointerUp', index));
    },
    drag(from, to) {
      const way = [1, 2, 3, 4, 5, 6].map((step) =>
        moveTo({ x: from.x + ((to.x - from.x) * step) / 6, y: from.y + ((to.y - from.y) * step) / 6 }),
      );
      return mouse(moveTo(from), button('pointerDown'), ...way, button('pointerUp'));
    },
    type: (text) => keyboard([...text].flatMap((letter) => chord([letter]))),
    press: (...keys) => keyboard(chord(keys)),
    async upload(selector, file) {
      const found = await post<object>('element', { using: 'css selector', value: selector });
      await post(`element/${Object.values(found)[0]}/value`, { text: file });
    },
    screenshot: async () => Buffer.from(await send<string>('GET', `${session}/screenshot`), 'base64'),
  });
}

if (!process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
  throw new Error(`WebKit needs a display. Run: xvfb-run -a -s '-screen 0 1400x900x24' npm run smoke:webkit`);
const driver = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: ['ignore', 'ignore', 'inherit'] });
await once(driver, 'spawn').catch((cause: unknown) => {
  throw new Error('WebKitWebDriver is not on the PATH. On Debian, install webkit2gtk-driver.', { cause });
});
try {
  await untilReady();
  type Session = { sessionId: string; capabilities: { browserVersion: string } };
  const { sessionId, capabilities } = await send<Session>('POST', '/session', { capabilities: {} });
  console.log(`WebKitGTK ${capabilities.browserVersion}`);
  await run(`/session/${sessionId}`).finally(() => send('DELETE', `/session/${sessionId}`));
} finally {
  driver.kill();
}
