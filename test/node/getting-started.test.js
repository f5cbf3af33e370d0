// Builds the page of docs/getting-started.md as its reader would, and tries it after each step.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../runner/browsers.mjs';

const END_TAG = '</chat-scroller>';

const sectionsOf = (file) => readFileSync(file, 'utf8').split(/^## /m);
const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`{3}${language}\\n(.*?)^\`{3}`, 'gms'))].map(([, code]) => code);

const steps = sectionsOf('docs/getting-started.md').filter((section) => /^\d\./.test(section));

let browser, folder, page, problems;

before(async () => {
  folder = mkdtempSync(join(tmpdir(), 'chat-scroller-'));
  mkdirSync(join(folder, 'node_modules/chat-scroller'), { recursive: true });
  symlinkSync(resolve('dist'), join(folder, 'node_modules/chat-scroller/dist'));
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function open(html) {
  writeFileSync(join(folder, 'index.html'), html);
  page = await browser.newPage();
  problems = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (message) => message.type() === 'warn' && problems.push(message.text()));
  await page.goto(pathToFileURL(join(folder, 'index.html')).href);
}

async function close() {
  await page.close();
  assert.deepEqual(problems, []);
}

/** The first HTML is the page, and any more goes inside the feed. The scripts add up. */
function openAfterStep(count) {
  const text = steps.slice(0, count).join('');
  const [html, ...inside] = blocksOf(text, 'html');
  writeFileSync(join(folder, 'chat.js'), blocksOf(text, 'js').join('\n'));
  return open(html.replace(END_TAG, inside.join('') + END_TAG));
}

async function until(condition, ...values) {
  const feed = await page.$('chat-scroller');
  await page.waitForFunction(condition, { timeout: 15_000 }, feed, ...values);
}

/** Waits until a row with this text is wholly in view, and above any composer. */
function untilShown(text) {
  return until((feed, text) => {
    const row = [...feed.children].findLast((child) => child.textContent.trim() === text);
    const box = row?.getBoundingClientRect();
    const floor = feed.querySelector('form')?.getBoundingClientRect().top ?? innerHeight;
    return box?.height > 0 && box.top >= -1 && box.bottom <= floor + 1;
  }, text);
}

async function wheelUp(pixels) {
  await page.mouse.move(200, 200);
  await page.mouse.wheel({ deltaY: -pixels });
  await until((feed) => !feed.following);
}

async function leaveTheEnd() {
  await until((feed) => feed.children.length > 50 && feed.following);
  await wheelUp(600);
}

describe('docs/getting-started.md', () => {
  afterEach(close);

  it('shows a row after step 1', async () => {
    await openAfterStep(1);
    await until((feed) => feed.visibleKeys.join() === '500');
    await untilShown('Welcome!');
  });

  it('pages back to the first message after step 2, with each message once', async () => {
    await openAfterStep(2);
    await untilShown('Message 499');
    await until((feed) => {
      feed.scrollTop = 0;
      return feed.olderState === 'done';
    });
    assert.deepEqual(
      await page.$$eval('.message', (rows) => rows.map(({ dataset }) => Number(dataset.key))),
      Array.from({ length: 500 }, (_, index) => index + 1),
    );
  });

  it('counts a live message for a reader who is further up after step 3', async () => {
    await openAfterStep(3);
    await leaveTheEnd();
    await until((feed) => feed.unseenCount > 0 && !feed.following);
  });

  it('follows a streamed answer after step 4', async () => {
    await openAfterStep(4);
    await untilShown('This answer comes a word at a time. '.repeat(5).trim());
    await until((feed) => feed.following);
  });

  it('sends from further up after step 5, and shows the answer above the composer', async () => {
    await openAfterStep(5);
    await leaveTheEnd();
    await page.type('input', 'Hello\n');
    await untilShown('You said: Hello');
    await until((feed) => feed.following);
  });
});

describe('the rules in docs/styling.md for the time before the script loads', () => {
  afterEach(close);

  it('put the newest row and a pinned composer where the element will', async () => {
    const section = sectionsOf('docs/styling.md').find((text) => text.startsWith('Before the'));
    const rows = Array.from({ length: 40 }, (_, key) => `<div data-key="${key}">Row ${key}</div>`);
    await open(`<!doctype html><style>${blocksOf(section, 'css')}</style>
      <chat-scroller style="height: 300px">
        ${rows.join('')}
        <p slot="empty">Nothing yet</p>
        <form slot="pinned-bottom" style="height: 50px"></form>
      </chat-scroller>`);
    const readTops = () =>
      page.$$eval('[data-key="39"], form', (all) => all.map((x) => x.getBoundingClientRect().top));
    const early = await readTops();
    await page.addScriptTag({ path: 'dist/chat-scroller.bundle.js' });
    await until((feed) => feed.visibleKeys.includes('39'));
    const late = await readTops();
    assert.ok(
      early.every((top, index) => Math.abs(top - late[index]) <= 1),
      `They moved from ${early} to ${late}.`,
    );
  });
});
