import { expect } from '@open-wc/testing';
import { paints, watchPaints } from '../../support/paint.js';

/** More than a jump can give, and few enough for a machine that drops most of its frames. */
const STEPS = 3;

export const opacityOf = (element) => Number(getComputedStyle(element).opacity);

/** A busy machine may paint no frame at all during an animation of the usual length. */
const DURATION = 1500;

/** Lengthens Vue's CSS transitions, the assistant's entrances, and the animations that Svelte starts by script. */
export function slowAnimations({ window }) {
  const style = window.document.createElement('style');
  style.textContent = `.v-enter-active, .v-move { transition-duration: ${DURATION}ms !important }
    .animate-enter { animation-duration: ${DURATION}ms !important }`;
  window.document.head.append(style);
  const { animate } = window.Element.prototype;
  window.Element.prototype.animate = function (keyframes, options) {
    const slowed = options?.duration ? { ...options, duration: DURATION } : options;
    return animate.call(this, keyframes, slowed);
  };
}

export const untilAnimated = (page) =>
  page.until(() => page.feed.getAnimations({ subtree: true }).every(isOver));

const isOver = ({ playState }) => playState !== 'running';

/** What `read` finds in each frame, from the start of `act` until its animations have ended. */
export async function framesOf(page, read, act) {
  const watch = watchPaints(read, page.window);
  await paints(1, undefined, page.window);
  await act();
  await paints(3, undefined, page.window);
  await untilAnimated(page);
  return (await watch.stop()).filter((value) => value != null);
}

/** The values go `from` one `to` the other by way of several between, and never turn back. */
export function expectGradual(values, { from, to, slack }, what) {
  const path = values.filter((value, index) => value !== values[index - 1]);
  const story = `${what} went ${path.map((value) => value.toFixed(2)).join(', ')}`;
  const travelled = path.map((value) => (value - from) * Math.sign(to - from));
  const distance = Math.abs(to - from);
  const between = travelled.filter((each) => each > slack && each < distance - slack);
  const turns = travelled.filter((each, index) => each < (travelled[index - 1] ?? 0) - slack);
  expect(between.length, `${story}; the steps between`).to.be.at.least(STEPS);
  expect(turns.length, `${story}; the steps back`).to.equal(0);
  expect(path.at(-1), `${story}; the end`).to.be.closeTo(to, slack);
}
