// Starts Chromium and Firefox the same way for browser tests, Node tests and the benchmark.
import { accessSync, constants, existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Launcher } from 'chrome-launcher';
import puppeteer from 'puppeteer-core';

export const VIEWPORT = { width: 1200, height: 900 };

const DISABLED_FEATURES = [
  // Resampling extrapolates a touch scroll past the finger, by an amount that depends on timing.
  'ResamplingScrollEvents',
  // These parts of the browser's own window are web pages, which it loads even when headless.
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];

/**
 * Launches an installed Chrome or Chromium (`CHROME_PATH` picks one), else the packaged one.
 * @param {import('puppeteer-core').LaunchOptions} [options] Puppeteer's, such as `headless: false`.
 *   `args` are added to the ones here.
 */
export async function launchChromium({ args = [], ...options } = {}) {
  const isRoot = process.getuid?.() === 0;
  return puppeteer.launch({
    ...(await findChromium()),
    defaultViewport: VIEWPORT,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-background-networking',
      '--enable-smooth-scrolling',
      `--disable-features=${DISABLED_FEATURES}`,
      ...(isRoot ? ['--no-sandbox'] : []),
      ...args,
    ],
    ...options,
  });
}

/**
 * Launches an installed Firefox (`FIREFOX_PATH` picks one).
 * @param {import('puppeteer-core').LaunchOptions} [options] Puppeteer's, such as `headless: false`.
 *   `extraPrefsFirefox` are added to the ones here.
 */
export async function launchFirefox({ extraPrefsFirefox = {}, ...options } = {}) {
  const executablePath = process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');
  if (!executablePath) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: VIEWPORT,
    extraPrefsFirefox: {
      'general.smoothScroll': true,
      'ui.prefersReducedMotion': 0,
      'ui.useOverlayScrollbars': 0,
      'widget.gtk.overlay-scrollbars.enabled': false,
      ...extraPrefsFirefox,
    },
    ...options,
  });
}

/** The path of the first of these programs that is installed, if any is. */
export function findOnPath(...programs) {
  const folders = process.env.PATH.split(delimiter);
  return programs.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

async function findChromium() {
  const executablePath = process.env.CHROME_PATH ?? findInstalledChromium();
  return executablePath ? { executablePath } : unpackChromium();
}

function findInstalledChromium() {
  try {
    return Launcher.getFirstInstallation();
  } catch (error) {
    if (error.code === 'ERR_LAUNCHER_PATH_NOT_SET') return undefined;
    throw error;
  }
}

/** A machine with no browser may lack its libraries and fonts too, so those are unpacked with it. */
async function unpackChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Chrome was not found. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: packaged } = await import(entry);
  // The package unpacks the libraries by itself only on AWS Lambda.
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const executablePath = await packaged.executablePath();
  const archive = new URL('../../bin/al2023.tar.br', entry);
  const libraries = join(await inflate(fileURLToPath(archive)), 'lib');
  const fonts = existsSync('/etc/fonts') ? '/etc/fonts' : join(dirname(executablePath), 'fonts');
  const env = { LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: fonts, ...process.env };
  return { executablePath, headless: 'shell', env };
}
