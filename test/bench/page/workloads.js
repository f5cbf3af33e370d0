// The workloads, as the runner calls them: `load` once, then `prepare`, `perform` and `check` for
// each. Only `perform` is timed.
import { createConversation, versionOf } from './conversation.js';
import { afterFrame, settle } from './frames.js';
import { checkAtNewest, checkRows, rowsOnScreen } from './screen.js';

const SCROLL_STEPS = 180;
const SCROLL_STEP = 120;

// Loose on purpose: some peers lose a little of the place whenever they correct an estimate.
const SCROLL_TOLERANCE = 0.05 * SCROLL_STEPS * SCROLL_STEP;
const PREPEND_TOLERANCE = 100;

let subject;
let conversation;
let heights;
let chat;
let scroller;
/** The list before the prepared workload, and then after each of its steps. */
let lists;
let workload;

const heightOf = (message) => heights[versionOf(message)];

const workloads = {
  open: () => ({
    // Virtuoso shows its first rows only after a timer of its own.
    steps: [open, settle],
    check: () => checkAtNewest(scroller, lists.at(-1)),
  }),
  append: () => ({
    steps: changeSteps('append', conversation.arrivals, (list, message) => list.concat(message)),
    check: () => checkAtNewest(scroller, lists.at(-1)),
  }),
  stream: () => ({
    steps: changeSteps('stream', conversation.drafts, replaceLast),
    check: () => checkAtNewest(scroller, lists.at(-1)),
  }),
  scroll: () => ({
    steps: Array(SCROLL_STEPS).fill(() => scroller.scrollBy(0, -SCROLL_STEP)),
    check: movementCheck(SCROLL_STEPS * SCROLL_STEP, SCROLL_TOLERANCE),
  }),
  prepend: () => ({
    steps: changeSteps('prepend', conversation.olderPages, (list, page) => page.concat(list)),
    check: movementCheck(0, PREPEND_TOLERANCE),
  }),
};

function open() {
  const host = document.body.appendChild(document.createElement('div'));
  chat = subject.open(host, lists[0], heightOf);
  scroller = host.firstElementChild;
}

/** `list.with(-1, draft)`, which takes seconds longer over the steps of a million-row run. */
function replaceLast(list, draft) {
  const copy = list.slice();
  copy[copy.length - 1] = draft;
  return copy;
}

/** Builds every step's array now, because copying it is the app's cost and not the list's. */
function changeSteps(method, changes, apply) {
  return changes.map((change) => {
    const list = apply(lists.at(-1), change);
    lists.push(list);
    return () => chat[method](list, change);
  });
}

/** A check that the view has moved up by `expected` px of true row heights from where it is now. */
function movementCheck(expected, tolerance) {
  const before = distanceFromEnd(rowsOnScreen(scroller)[0]);
  return () => {
    const moved = distanceFromEnd(checkRows(scroller, lists.at(-1))[0]) - before;
    if (!(Math.abs(moved - expected) <= tolerance)) {
      throw new Error(`The view moved by ${moved} px, not ${expected}.`);
    }
  };
}

function distanceFromEnd(topRow) {
  const list = lists.at(-1);
  const rest = list.slice(topRow.id - list[0].id);
  return rest.reduce((distance, message) => distance + heightOf(message), topRow.top);
}

export function load(subjectModule, options) {
  subject = subjectModule;
  heights = options.heights;
  const { history, ...changes } = createConversation(options.log, options.size);
  conversation = changes;
  lists = [history];
}

export function prepare(name) {
  workload = workloads[name]();
}

export async function perform() {
  for (const step of workload.steps) {
    await afterFrame();
    await step();
  }
  await afterFrame();
  await settle();
}

/** Throws unless the right rows are on screen, and lets go of the workload's arrays. */
export function check() {
  try {
    workload.check();
  } finally {
    workload = undefined;
    lists = lists.slice(-1);
  }
}
