import { openDemo } from '../../e2e/support/demo-page.js';
import { click } from '../../support/input.js';

/** Lit prints this once in the development build of any app. */
const LIT_NOTICE = /^Lit is in dev mode/;

let current;

/** Makes each test of the suite fail if its page warned or threw. The rest of the suite still runs. */
export function failOnComplaints() {
  afterEach(function () {
    const warnings = current.window.complaints.filter((text) => !LIT_NOTICE.test(text));
    const all = [...warnings, ...current.close().splice(0)];
    if (all.length > 0) this.test.error(new Error(`The page complained:\n${all.join('\n')}`));
  });
}

export async function openExample(framework, file = 'index.html', query = {}) {
  current = await openDemo(`/demo/frameworks/${framework}/dist/${file}`, query);
  return current;
}

export function openView(page, name) {
  const buttons = [...page.window.document.querySelectorAll('nav button')];
  return click(buttons.find(({ textContent }) => textContent.trim() === name));
}

export const loadedKeys = (page) =>
  Array.from(page.feed.children, ({ dataset }) => Number(dataset.key));

/** A list that gains the `detail` of each such event. */
export function record(feed, type) {
  const details = [];
  feed.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

/** Scrolls to an edge, and resolves to the frames from there until its page has been painted. */
export async function pageAt(page, edge) {
  const count = page.feed.children.length;
  await (edge === 'older'
    ? page.feed.scrollToOldest()
    : page.feed.scrollToItem(page.feed.lastElementChild, { block: 'end' }));
  await page.until(() => true);
  const [arrival] = page.takeFrames().slice(-1);
  await page.until(() => page.feed.children.length > count);
  await page.untilAtRest();
  return [arrival, ...page.takeFrames()];
}
