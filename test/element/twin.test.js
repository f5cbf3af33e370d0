// The random test with a div as its oracle.
import { expect } from '@open-wc/testing';
import '../support/app.js';
import { expectPixels, until } from '../support/checks.js';
import { engine } from '../support/engine.js';
import { nextPaint } from '../support/paint.js';
import { inBatches, randomFrom } from '../support/random.js';
import { addStyles } from '../support/styles.js';
import { KEYFRAMES, rowStyle } from '../support/twin-styles.js';
import { Twins } from '../support/twin.js';

const STEPS = 60;

/** The feeds of a batch share the focus. */
let focused;

function stepsFor(twins, random) {
  const { between, pick } = random;
  const { feed, frame } = twins;
  const inView = () => pick(feed.visibleKeys);
  const anywhere = () => pick([inView(), pick(twins.keys)]);
  const each = (key, change) => twins.rows(key).forEach(change);
  const indexOf = (key) => twins.keys.indexOf(key);
  return {
    append: () => twins.insert(twins.keys.length, between(1, 3)),
    prepend: () => twins.insert(0, between(1, 12)),
    insert: () => twins.insert(indexOf(anywhere()), 1),
    remove: () => each(anywhere(), (row) => row.remove()),
    move() {
      const before = twins.rows(anywhere());
      each(
        anywhere(),
        (row, at) => row !== before[at] && row.parentNode.insertBefore(row, before[at]),
      );
    },
    focusOnMount() {
      const [key] = twins.insert(indexOf(anywhere()), 1);
      focused = Object.assign(twins.rows(key)[1], { tabIndex: -1 });
      focused.focus({ preventScroll: true });
    },
    stream() {
      const words = ` ${twins.text(9)}`;
      each(anywhere(), (row) => row.firstChild.append(words));
    },
    // Firefox's own div hands the offsets of a hidden block to the next in its place.
    hide: () =>
      each(
        pick(twins.keys.filter((key) => !twins.rows(key)[0].querySelector('pre'))),
        (row) => (row.style.display = row.style.display === 'none' ? '' : 'none'),
      ),
    open: () => each(inView(), (row) => row.querySelector('details')?.toggleAttribute('open')),
    scrollBlocks() {
      // WebKit cuts an offset down to a whole pixel each time that it is read or written under a zoom.
      if (engine === 'webkit' && feed.style.zoom !== '1') return;
      const [left, top] = [between(0, 400), between(0, 40)];
      for (const key of feed.visibleKeys)
        each(key, (row) => row.querySelector('pre')?.scrollTo(left, top));
    },
    restyleRow() {
      const style = rowStyle(random);
      each(inView(), (row) => (row.style.cssText = style));
    },
    restyleBox: () => twins.restyle(),
    resize: () => (frame.style.width = `${between(340, 600)}px`),
    scroll: () => feed.scrollBy({ top: between(-500, 500), behavior: 'instant' }),
    jump: () => feed.scrollToItem(pick(twins.keys)),
    toNewest: () => feed.scrollToNewest(),
  };
}

/** For the div and for the feed, what a reader would notice of the rows in view. */
function observe(twins) {
  const all = twins.keys;
  const inView = twins.feed.visibleKeys;
  // By the div's order, so that a row which the feed has left out is noticed.
  const keys = all.slice(all.indexOf(inView[0]), all.indexOf(inView.at(-1)) + 1);
  // From right to left, WebKit's own div shifts a block's offset as its width changes.
  const drifts = engine === 'webkit' && twins.feed.style.direction === 'rtl';
  return [twins.div, twins.feed].map((box, at) => {
    const rows = keys
      .map((key) => twins.rows(key)[at])
      .filter((row) => row.style.display !== 'none');
    const rects = rows.map((row) => row.getBoundingClientRect());
    const start = box.getBoundingClientRect().left;
    return {
      left: rects.map(({ left }) => left - start),
      width: rects.map(({ width }) => width),
      height: rects.map(({ height }) => height),
      distance: rects.map(({ top }, index) => top - (rects[index - 1]?.bottom ?? top)),
      scrollLeft: drifts ? [] : rows.map((row) => row.querySelector('pre')?.scrollLeft ?? 0),
      scrollTop: rows.map((row) => row.querySelector('pre')?.scrollTop ?? 0),
      animations: rows
        .map((row) => row.getAnimations()[0])
        .map((running) => running && { name: running.animationName, time: running.currentTime }),
      styles: rows.map((row) => row.style.cssText),
    };
  });
}

function compare([div, feed], [mountedInDiv = [], mountedInFeed], slowestStep) {
  expect(feed.height, 'rows in view').to.not.be.empty;
  for (const name of ['left', 'width', 'height', 'distance', 'scrollLeft', 'scrollTop']) {
    feed[name].forEach((length, at) =>
      expectPixels(length, div[name][at], `the ${name} of {${div.styles[at]}}`),
    );
  }
  mountedInDiv.forEach((length, at) =>
    expectPixels(mountedInFeed[at], length, 'a size read on mount'),
  );
  feed.animations.forEach((ours, at) => {
    const theirs = div.animations[at];
    if (theirs?.name === 'pulse') expect(ours?.name, 'an endless animation').to.equal('pulse');
    // The two clocks may differ by two frames, so only the start of an entrance counts.
    if (ours?.time < Math.min(200, 400 - 2 * slowestStep))
      expect(theirs?.name, 'an animation in the div too').to.equal(ours.name);
  });
  if (focused?.checkVisibility()) expect(document.activeElement === focused, 'focus').to.be.true;
}

const isEntrance = ({ animationName }) => animationName === 'enter';

async function run(seed) {
  const random = randomFrom(seed);
  const twins = new Twins(random);
  const steps = stepsFor(twins, random);
  const history = [];
  let slowestStep = 0;
  try {
    await until(() => !twins.div.getAnimations({ subtree: true }).some(isEntrance));
    while (history.length < STEPS) {
      history.push(random.pick(Object.keys(steps)));
      twins.mounted = [];
      const start = performance.now();
      steps[history.at(-1)]();
      if (focused && !focused.matches(':focus')) {
        expect(history.at(-1), 'the step that took the focus').to.be.oneOf([
          'remove',
          'move',
          'hide',
        ]);
        focused = undefined;
      }
      if (focused?.style.display === 'none') focused = undefined;
      const seen = await nextPaint(() => observe(twins));
      slowestStep = Math.max(slowestStep, performance.now() - start);
      if (!twins.isGridOverfull) compare(seen, twins.mounted, slowestStep);
    }
  } catch (error) {
    error.message = `Seed ${seed}, step ${history.length} (${history.slice(-3)}), in {${twins.feed.style.cssText}}: ${error.message}`;
    throw error;
  } finally {
    if (twins.frame.contains(focused)) focused = undefined;
    twins.frame.remove();
  }
}

describe('A feed and a div with the same styles, rows and steps', () => {
  beforeEach(() => addStyles(KEYFRAMES));
  inBatches('look alike', 6, run);
});
