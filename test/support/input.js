// Real input, sent by the test runner through the browser. A target is an element, meaning its
// centre, or a point `{ x, y }` in the top-level viewport. A command resolves when the browser has
// taken the input; a scroll that it starts may still be running.
import { executeServerCommand } from '@web/test-runner-commands';

/** Turns the wheel over the target. A positive `deltaY` scrolls down. */
export const wheel = (target, deltaY) => send('wheel', pointOf(target), deltaY);

/** Presses and releases a key or a chord, such as 'PageUp', 'Space' or 'Shift+Tab'. */
export const press = (chord) => send('press', chord.replace('Space', ' ').split(/\+(?!$)/));

export const type = (text) => send('type', text);
export const click = (target) => send('click', pointOf(target));
export const mouseMove = (target) => send('mouseMove', pointOf(target));
export const mouseDown = () => send('mouseDown');
export const mouseUp = () => send('mouseUp');

/** The text of the page when printed. It rejects in WebKit, whose driver cannot print. */
export const pdfText = () => send('pdfText');

// The rest needs the DevTools protocol, and so rejects outside Chromium.

export const touchStart = (target) => send('touchStart', pointOf(target));
export const touchMove = (target) => send('touchMove', pointOf(target));
export const touchEnd = () => send('touchEnd');

/** Swipes `distanceY` and lets go, so that momentum carries on. Positive scrolls down. */
export const fling = (target, distanceY) => send('fling', pointOf(target), distanceY);

/** Replaces the emulated media features: `{ 'forced-colors': 'active' }`, or `{}` for none. */
export const emulateMedia = (features = {}) => send('emulateMedia', features);

/** The page's accessibility tree, as a flat array of the protocol's `AXNode`s. */
export const axTree = () => send('axTree');

async function send(name, ...args) {
  const { value, error } = await executeServerCommand('input', { name, args });
  if (error) throw new Error(error);
  return value;
}

/** WebDriver takes only whole pixels, so every engine gets them. */
function pointOf(target) {
  const { x, y } = target.nodeType === Node.ELEMENT_NODE ? centreOf(target) : target;
  return { x: Math.round(x), y: Math.round(y) };
}

function centreOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return toTopLevel({ x: left + width / 2, y: top + height / 2 }, element.ownerDocument);
}

function toTopLevel({ x, y }, { defaultView: { frameElement: frame } }) {
  if (!frame) return { x, y };
  const { left, top } = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  const outer = {
    x: x + left + frame.clientLeft + parseFloat(paddingLeft),
    y: y + top + frame.clientTop + parseFloat(paddingTop),
  };
  return toTopLevel(outer, frame.ownerDocument);
}
