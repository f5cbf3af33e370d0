import { expect } from '@open-wc/testing';
import { engine } from './engine.js';
import { scoresShifts, shiftDuring } from './layout-shift.js';
import { nextPaint, paints, watchPaints } from './paint.js';

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Asserts that every value is within the project's one tolerance, a pixel, of `expected`. */
export function expectPixels(values, expected, what = 'position') {
  const list = [values].flat();
  expect(list, what).to.not.be.empty;
  const wrong = list.findIndex((value) => !(Math.abs(value - expected) <= 1));
  expect(wrong, `${what} should be ${expected}, but is ${list[wrong]} in frame`).to.equal(-1);
}

/** What `read` gives in every frame from the start of `act` until a few frames after it. */
export async function during(read, act) {
  const watch = watchPaints(read);
  try {
    await act();
    await paints(2);
  } catch (error) {
    await watch.stop();
    throw error;
  }
  return watch.stop();
}

/**
 * `target` is a key, or a function that returns an element. Chromium is a second witness: if no row in
 * view has moved or changed its size, it must have scored no layout shift either. A test in which it
 * does says why, in `scoredFor`.
 */
export async function expectStill(app, target, act, { scoredFor } = {}) {
  const top = () => (typeof target === 'string' ? app.top(target) : app.edges(target())?.top);
  const rows = () => (scoresShifts ? JSON.stringify(app.visible?.(), roundNumbers) : '');
  const read = () => ({ top: top(), rows: rows() });
  const before = read();
  let frames;
  const shift = await shiftDuring(async () => (frames = await during(read, act)));
  expectPixels(
    frames.map((frame) => frame.top),
    before.top,
    'the top of what is read',
  );
  if (!scoredFor && frames.every((frame) => frame.rows === before.rows)) {
    expect(shift.score, `the layout shift of ${shift.sources}`).to.be.below(0.002);
  }
}

const roundNumbers = (_, value) => (typeof value === 'number' ? Math.round(value) : value);

export async function expectAtEnd(app, act, gap = () => app.endGap()) {
  expectPixels(await during(gap, act), 0, 'the gap at the newest end');
  expect(app.feed.following, 'following').to.be.true;
}

/** Runs each step in a frame of its own. */
export async function frameByFrame(...steps) {
  for (const step of steps.flat()) {
    step();
    await nextPaint();
  }
}

export const times = (count, step) => Array.from({ length: count }, () => step);

export async function until(condition, what = String(condition)) {
  const deadline = performance.now() + 10_000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Never came true: ${what}`);
    await nextPaint();
  }
}

/** Waits until the scroll offset has held for longer than the element takes to settle it. */
export async function rest({ feed, box = feed }) {
  // The element counts from the frame in which it sees the last step, and that frame may be slow.
  await nextPaint();
  let [offset, since, frames] = [box.scrollTop, performance.now(), 0];
  await until(() => {
    if (box.scrollTop !== offset) [offset, since, frames] = [box.scrollTop, performance.now(), 0];
    return ++frames > 8 && performance.now() - since > 250;
  });
}

/** Runs `act` while the newest row grows in every frame. */
export async function whileStreaming(app, act, addToken = () => app.grow(app.newest, 2)) {
  let request = requestAnimationFrame(function grow() {
    addToken();
    request = requestAnimationFrame(grow);
  });
  try {
    return await act();
  } finally {
    cancelAnimationFrame(request);
  }
}

/** A promise with its controls. */
export function deferred() {
  const controls = {};
  controls.promise = new Promise((resolve, reject) => Object.assign(controls, { resolve, reject }));
  return controls;
}

/** The calls of `console.warn` during `act`. */
export async function warningsOf(act) {
  const { warn } = console;
  const warnings = [];
  console.warn = (text) => warnings.push(text);
  try {
    await act();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

/** A point on the scrollbar's thumb while the feed is at that end of its range. */
export function thumbAt({ feed }, side) {
  const { right, top, bottom } = feed.getBoundingClientRect();
  // Chromium has arrow buttons at the ends of the track.
  const inset = engine === 'chromium' ? 24 : 12;
  return { x: right - 6, y: side === 'top' ? top + inset : bottom - inset };
}
