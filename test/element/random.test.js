import { expect } from '@open-wc/testing';
import { messages, open, WAYS } from '../support/app.js';
import { expectPixels } from '../support/checks.js';
import { nextPaint } from '../support/paint.js';
import { stepsFor } from '../support/random-steps.js';
import { inBatches, randomFrom } from '../support/random.js';

const MODES = [...WAYS, 'renderRows'].flatMap((way) =>
  [false, true].map((newestFirst) => ({ way, newestFirst })),
);
/** One batch has each of these, since the page has room for only one feed. */
const SCROLLERS = ['self', 'ancestor', 'self', 'page', 'self', 'ancestor'];
const STEPS = 200;
/** How many times as often as the others these are drawn. */
const WEIGHTS = { scroll: 8, prepend: 3, append: 3, stream: 3, resizeRow: 3, insert: 2, delete: 2 };

function observe(app) {
  const visible = app.visible();
  const isMessage = ({ key }) => !app.rows[app.indexOf(key)].kind;
  const [first, last] = [app.rows[0].key, app.rows.at(-1).key];
  return {
    anchor: visible.find(isMessage),
    tops: new Map(app.rendered().map(({ key, top }) => [key, top])),
    order: visible.filter(isMessage).map(({ key }) => app.indexOf(key)),
    blank: app.blank(),
    // A reader who is past the end, in the rest of the page, is following too.
    endGap: app.box === app.feed ? app.endGap() : Math.min(0, app.endGap()),
    atTop: app.top(first) >= -1,
    atBottom: app.height - app.bottom(last) >= -1,
    following: app.feed.following,
  };
}

function check(before, after, outcome) {
  expectPixels(after.blank, 0, `blank space among ${JSON.stringify([...after.tops])}`);
  expect(after.order, 'order').to.eql(after.order.toSorted((a, b) => a - b));
  if (after.following) expectPixels(after.endGap, 0, 'the gap at the newest end');
  if (outcome.anywhere) return;
  if (outcome.follows || (before.following && !outcome.moved && !outcome.lands)) {
    expect(after.following, 'following').to.be.true;
    return;
  }
  const { key, top } = outcome.lands ?? {
    ...before.anchor,
    top: before.anchor.top - (outcome.moved ?? 0),
  };
  const actual = after.tops.get(key);
  // The ends of the list are the only thing that may keep a row from its place.
  const isClamped = (after.atTop && actual < top) || (after.atBottom && actual > top);
  const scrolledAway = outcome.moved && actual === undefined;
  if (!isClamped && !scrolledAway) expectPixels(actual, top, `the top of ${key}`);
}

async function run(seed) {
  const scroller = SCROLLERS[seed % SCROLLERS.length];
  const mode = { ...MODES[(seed + Math.floor(seed / SCROLLERS.length)) % MODES.length], scroller };
  const random = randomFrom(seed);
  const app = await open({
    ...mode,
    banner: 40,
    footer: 40,
    frameStyle: scroller === 'page' ? 'margin-block: 0' : 'position: fixed; top: 0',
    rows: messages(150).map((row) => ({ ...row, height: random.between(20, 90) })),
  });
  app.on('trim', ({ detail: { edge, keys } }) => {
    // The newest end stays, and a message stays at the oldest, as the checks measure those.
    if (edge === 'newer') return;
    const gone = app.newestFirst ? keys.toReversed() : [...keys];
    const inward = (key) => app.rows[app.indexOf(key) + app.newerSign];
    while (gone.length && inward(gone.at(-1)).kind) gone.pop();
    if (gone.length) app.remove(...gone);
  });
  const steps = stepsFor(app, random);
  const names = Object.keys(steps).flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name));
  const history = [];
  let before = observe(app);
  try {
    while (history.length < STEPS) {
      history.push(random.pick(names));
      const outcome = (await steps[history.at(-1)]()) || {};
      const after = await nextPaint(() => observe(app));
      check(before, after, outcome);
      before = after;
    }
  } catch (error) {
    error.message = `Seed ${seed} ${JSON.stringify(mode)}, step ${history.length} (${history.slice(-4)}): ${error.message}`;
    throw error;
  } finally {
    dispatchEvent(new Event('focus'));
  }
}

// A seed picks its mode.
describe('Random steps', () => {
  inBatches('keep the view covered, and still or at the end', SCROLLERS.length, run);
});
