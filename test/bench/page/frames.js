/** Resolves in a task of its own after the next frame, where a network message would arrive. */
export function afterFrame() {
  return new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve)));
}

/** Waits out the timers by which a list notices that scrolling has ended. */
export function settle() {
  return new Promise((resolve) => setTimeout(resolve, 200));
}
