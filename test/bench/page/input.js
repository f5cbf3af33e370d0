// Real mouse input. The page says when, and the driver sends it through the browser. Nothing waits
// for an answer, which would cost the main thread more and leave frames with no input.

/** From an end of the scrollbar to the middle of its smallest thumb, past the arrow button. */
const THUMB_INSET = 24;
const SCROLLBAR_MIDDLE = 7;

/** Every subject's view is at the top left of the window, and fills it. */
const middle = () => ({ x: innerWidth / 2, y: innerHeight / 2 });

/** `event` has the parameters of the DevTools protocol's `Input.dispatchMouseEvent`. */
const send = (event) => globalThis.sendMouseEvent(JSON.stringify(event));

/** Turns the wheel up by `step` px, `steps` times. */
export function wheelGesture({ steps, step }) {
  const turn = { type: 'mouseWheel', ...middle(), deltaX: 0, deltaY: -step };
  return {
    begin: () => send({ type: 'mouseMoved', ...middle() }),
    steps: Array(steps).fill(() => send(turn)),
  };
}

/** Drags the scrollbar's thumb half way to the top, in `steps` moves. */
export function thumbGesture({ scrollTop, scrollHeight, clientHeight }, steps) {
  const travel = (scrollTop / (scrollHeight - clientHeight)) * (clientHeight - 2 * THUMB_INSET);
  const pointAt = (step) => ({
    x: innerWidth - SCROLLBAR_MIDDLE,
    y: Math.round(THUMB_INSET + travel * (1 - step / steps / 2)),
  });
  const held = (type, step) =>
    send({ type, ...pointAt(step), button: 'left', buttons: 1, clickCount: 1 });
  return {
    begin() {
      send({ type: 'mouseMoved', ...pointAt(0) });
      held('mousePressed', 0);
    },
    steps: Array.from({ length: steps }, (_, index) => () => held('mouseMoved', index + 1)),
    end: () => held('mouseReleased', steps),
  };
}
