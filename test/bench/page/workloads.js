// The workloads, as the runner calls them: `load` once, then `prepare`, `perform` and `check` for
// each. Only `perform` is timed.
import { APPLY, createConversation, versionOf } from './conversation.js';
import { afterFrame, countSlowFrames, settle } from './frames.js';
import { thumbGesture, wheelGesture } from './input.js';
import { checkAtNewest, checkRows, rowsOnScreen } from './screen.js';
import { Witness } from './witness.js';

const SCROLL = { steps: 180, step: 120 };
const FAST_WHEEL = { steps: 30, step: 3000 };
const DRAG_STEPS = 30;

// Loose on purpose: some peers lose a little of the place whenever they correct an estimate.
const SCROLL_TOLERANCE = 0.15;
const PREPEND_TOLERANCE = 100;

/** Where a witness looks, as a share of the view's height, and whether each step shows there. */
const MOVES = { share: 0.5, changes: true };
const LAST_ROW_GROWS = { share: 0.98, changes: true };
const STAYS_COVERED = { share: 0.5, changes: false };

let subject;
let options;
let conversation;
let chat;
let scroller;
/** The list before the prepared workload, and then after each of its steps. */
let lists;
let workload;

const heightOf = (message) => options.heights[versionOf(message, options.log)];
const atNewest = () => checkAtNewest(scroller, lists.at(-1));
const byInput = (gesture, check) => ({ ...gesture, isInput: true, sign: STAYS_COVERED, check });

const workloads = {
  // Virtuoso shows its first rows only after a timer of its own.
  open: () => ({ steps: [open, settle], check: atNewest }),
  append: () => ({ steps: changeSteps('append'), sign: MOVES, check: atNewest }),
  stream: () => ({ steps: changeSteps('stream'), sign: LAST_ROW_GROWS, check: atNewest }),
  edit: () => ({ steps: changeSteps('edit'), sign: STAYS_COVERED, check: atNewest }),
  capped: () => ({ steps: changeSteps('capped'), sign: MOVES, check: atNewest }),
  scroll: () => byInput(wheelGesture(SCROLL), distanceCheck(SCROLL)),
  // These cross rows that were never measured, so how far they get depends on each list's estimate.
  // Chromium adds up wheel events that come close together, so each of `wheel`'s waits to be seen.
  wheel: () => ({
    ...wheelGesture(FAST_WHEEL),
    sign: MOVES,
    check: rowsPassedCheck(FAST_WHEEL.steps),
  }),
  drag: () =>
    byInput(thumbGesture(scroller, DRAG_STEPS), rowsPassedCheck(lists.at(-1).length / 20)),
  prepend: () => ({ steps: changeSteps('prepend'), sign: STAYS_COVERED, check: stillnessCheck() }),
};

async function open() {
  const host = document.body.appendChild(document.createElement('div'));
  chat = await subject.open(host, lists[0], { ...options.variant, heightOf });
  scroller = options.variant.scrollsPage ? document.scrollingElement : host.firstElementChild;
}

/** Builds every step's array now, because copying it is the app's cost and not the list's. */
function changeSteps(name) {
  return conversation[name](lists.at(-1)).map((change) => {
    const list = APPLY[name](lists.at(-1), change);
    lists.push(list);
    return () => chat[name](list, change);
  });
}

/** A check that the view has moved up from where it is now by all the steps, in true row heights. */
function distanceCheck({ steps, step }) {
  const [before] = rowsOnScreen(scroller);
  return () => {
    const list = lists.at(-1);
    const [after] = checkRows(scroller, list);
    const passed = list.slice(after.id - list[0].id, before.id - list[0].id);
    const moved = passed.reduce((sum, message) => sum + heightOf(message), after.top - before.top);
    if (!(Math.abs(moved / (steps * step) - 1) <= SCROLL_TOLERANCE)) {
      throw new Error(`The view moved by ${moved} px, not ${steps * step}.`);
    }
  };
}

function rowsPassedCheck(least) {
  const [before] = rowsOnScreen(scroller);
  return () => {
    const passed = before.id - checkRows(scroller, lists.at(-1))[0].id;
    if (passed < least) throw new Error(`The view moved up by only ${passed} rows.`);
  };
}

function stillnessCheck() {
  const before = rowsOnScreen(scroller);
  const isNear = (row) =>
    before.some(({ id, top }) => id === row.id && Math.abs(top - row.top) <= PREPEND_TOLERANCE);
  return () => {
    const after = checkRows(scroller, lists.at(-1));
    if (!after.some(isNear)) {
      throw new Error(`The view moved from row ${before[0].id} to row ${after[0].id}.`);
    }
  };
}

export function load(subjectModule, given) {
  subject = subjectModule;
  options = given;
  const { history, ...changes } = createConversation(given.log, given.size, given.answer);
  conversation = changes;
  lists = [history];
}

export function prepare(name) {
  workload = workloads[name]();
}

export async function perform() {
  const { begin, steps, end, isInput, sign } = workload;
  const stopCounting = options.countsFrames ? countSlowFrames() : undefined;
  begin?.();
  await afterFrame();
  const witness = (workload.witness = sign && new Witness(scroller, sign));
  for (const step of steps) {
    await step();
    if (isInput) await witness.seeInput();
    else await (witness?.seeStep() ?? afterFrame());
  }
  end?.();
  await settle();
  workload.slowFrames = stopCounting?.();
}

/** What the witness saw, with a `fault` unless the right rows were on screen throughout. */
export function check() {
  const report = { ...workload.witness?.report(), slowFrames: workload.slowFrames };
  try {
    workload.check();
  } catch (error) {
    report.fault ??= error.message;
  }
  workload = undefined;
  lists = lists.slice(-1);
  return report;
}
