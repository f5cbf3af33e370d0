/** Resolves in a task of its own after the next frame, where a network message would arrive. */
export function afterFrame() {
  return new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve)));
}

/** Waits out the timers by which a list notices that scrolling has ended. */
export function settle() {
  return new Promise((resolve) => setTimeout(resolve, 200));
}

/** At 60 frames a second, a frame that takes this long has missed its turn. */
const SLOW_FRAME_MS = 25;

/** Counts slow frames until the returned function is called, which gives the count. */
export function countSlowFrames() {
  let count = 0;
  let last = Infinity;
  let request = requestAnimationFrame(function onFrame(time) {
    if (time - last > SLOW_FRAME_MS) count++;
    last = time;
    request = requestAnimationFrame(onFrame);
  });
  return () => {
    cancelAnimationFrame(request);
    return count;
  };
}
