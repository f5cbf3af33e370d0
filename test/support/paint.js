// Reads the page as it is painted.
//
// An animation frame callback sees a state that may still change, and a timer misses a flash of
// one frame. Resize observers are the last scripts before paint, and the browser runs them in
// rounds: each round takes only elements deeper than the shallowest of the round before. So the
// probe is a chain of very deep elements. Each frame observes the first link, each link's callback
// observes the next, and the last one's callback runs after the page's own rounds. An observer always
// reports a box that it has just been given, so the probe changes nothing and costs no layout.

/** Deeper than anything the page observes, so that no round skips a link. */
const DEPTH = 60;
/** One link is one round, so this is how many of the page's rounds the probe outlasts. */
const LINKS = 24;

/** By document, because a window keeps its identity when it navigates. */
const probes = new WeakMap();

/**
 * Resolves to what `read` returns just before the next paint. It resolves after that paint, so
 * the caller's next change belongs to the next frame.
 */
export async function nextPaint(read, win = window) {
  const [value] = await paints(1, read, win);
  return value;
}

/** Resolves to what `read` returns just before each of the next `count` paints. */
export function paints(count, read, win = window) {
  return record(read, win, (values) => values.length >= count);
}

/** Calls `read` before every paint. `stop()` resolves to the values, after one more paint. */
export function watchPaints(read, win = window) {
  let stopped = false;
  const recording = record(read, win, () => stopped);
  // An error waits for stop(), and is not an unhandled rejection until then.
  recording.catch(() => {});
  return {
    stop() {
      stopped = true;
      return recording;
    },
  };
}

async function record(read = () => undefined, win, isComplete) {
  if (!probes.has(win.document)) probes.set(win.document, new Probe(win));
  const probe = probes.get(win.document);
  const values = [];
  try {
    await new Promise((resolve, reject) => {
      probe.beforePaint(function sample() {
        try {
          values.push(read());
          if (isComplete(values)) resolve();
          else probe.beforePaint(sample);
        } catch (error) {
          reject(error);
        }
      });
    });
  } finally {
    await nextTask();
  }
  return values;
}

/** Unlike a timer, a message is neither clamped nor throttled. */
export function nextTask() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

class Probe {
  #window;
  #host;
  #links;
  #callbacks = [];
  #observer;

  constructor(win) {
    this.#window = win;
    this.#host = win.document.createElement('div');
    this.#host.ariaHidden = 'true';
    this.#host.style.cssText =
      'all: initial; position: fixed; top: 0; left: 0; contain: strict; visibility: hidden';
    // The shadow root keeps the page's styles and queries away from the chain.
    const boxes = nestBoxes(this.#host.attachShadow({ mode: 'closed' }), DEPTH + LINKS);
    this.#links = boxes.slice(DEPTH);
    this.#observer = new win.ResizeObserver((entries) => this.#onResize(entries));
  }

  /** Calls back once, as the last script before the next paint. */
  beforePaint(callback) {
    if (this.#callbacks.push(callback) > 1) return;
    this.#window.requestAnimationFrame(() => {
      if (!this.#host.isConnected) this.#window.document.documentElement.append(this.#host);
      this.#observer.observe(this.#links[0]);
    });
  }

  #onResize([{ target }]) {
    this.#observer.unobserve(target);
    const next = this.#links[this.#links.indexOf(target) + 1];
    if (next) this.#observer.observe(next);
    else for (const callback of this.#callbacks.splice(0)) callback();
  }
}

/** Appends `count` boxes, each inside the one before, and returns them outermost first. */
function nestBoxes(root, count) {
  let parent = root;
  return Array.from({ length: count }, () => {
    const box = root.ownerDocument.createElement('div');
    box.style.cssText = 'width: 1px; height: 1px';
    parent = parent.appendChild(box);
    return box;
  });
}
