// WebKitGTK behind the interface of launcher.mjs: its MiniBrowser, on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { findOnPath, VIEWPORT } from './browsers.mjs';
import { freePort, LOOPBACK } from './free-port.mjs';
import { WebDriverPage, webDriverClient } from './webdriver.mjs';

const TOOLBAR_ALLOWANCE = 100;
const WINDOW = { width: VIEWPORT.width, height: VIEWPORT.height + TOOLBAR_ALLOWANCE };
/** GTK finds gtk-3.0/settings.ini here, which turns overlay scrollbars off. */
const CONFIG_FOLDER = fileURLToPath(new URL('.', import.meta.url));
const POLL_MS = 50;

export async function startWebKit(scale) {
  const binary = findMiniBrowser();
  if (!binary || !findOnPath('WebKitWebDriver') || !findOnPath('Xvfb')) {
    throw new Error('WebKit was not found. On Debian, install webkit2gtk-driver and xvfb.');
  }
  const display = await startDisplay(scale);
  const driver = await startDriver(display.name, scale);
  const options = { binary, args: ['--automation'] };
  const { sessionId } = await webDriverClient(driver.url)('POST', '/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
  });
  const send = webDriverClient(`${driver.url}/session/${sessionId}`);
  await send('POST', '/window/rect', WINDOW);
  return {
    async open(url) {
      await send('POST', '/url', { url });
      return new WebDriverPage(send);
    },
    async close() {
      await send('DELETE', '');
      driver.process.kill();
      display.process.kill();
    },
  };
}

function findMiniBrowser() {
  if (!existsSync('/usr/lib')) return undefined;
  return ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)]
    .flatMap((folder) => [`${folder}/webkit2gtk-4.1`, `${folder}/webkit2gtk-4.0`])
    .map((folder) => `${folder}/MiniBrowser`)
    .find(existsSync);
}

async function startDisplay(scale) {
  // With -displayfd, Xvfb takes a free display and prints its number once it is ready.
  const args = [
    '-displayfd',
    '1',
    '-nolisten',
    'tcp',
    '-screen',
    '0',
    `${WINDOW.width * scale}x${WINDOW.height * scale}x24`,
  ];
  const xvfb = spawnUntilExit('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(xvfb.stdout, 'data');
  return { process: xvfb, name: `:${String(number).trim()}` };
}

async function startDriver(display, scale) {
  const port = await freePort();
  const url = `http://${LOOPBACK}:${port}`;
  const driver = spawnUntilExit('WebKitWebDriver', [`--host=${LOOPBACK}`, `--port=${port}`], {
    stdio: 'ignore',
    env: {
      ...process.env,
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      GDK_SCALE: String(scale),
      XDG_CONFIG_DIRS: CONFIG_FOLDER,
    },
  });
  // The driver gives no sign when it starts to listen.
  while (!(await fetch(`${url}/status`).catch(() => undefined))) {
    if (driver.exitCode !== null) throw new Error(`WebKitWebDriver exited (${driver.exitCode}).`);
    await delay(POLL_MS);
  }
  return { process: driver, url };
}

/** Spawns a program that does not outlive this process. */
function spawnUntilExit(program, args, options) {
  const child = spawn(program, args, options);
  process.once('exit', () => child.kill());
  return child;
}
