import { expect } from '@open-wc/testing';
import { describeView, isAtEnd, isStill, TOLERANCE } from './view.js';

export function expectEveryFrame(views, holds, claim) {
  expect(views, 'the frames').not.to.be.empty;
  const index = views.findIndex((view) => !holds(view));
  if (index < 0) return;
  expect.fail(`Frame ${index} of ${views.length} is not ${claim}: ${describeView(views[index])}`);
}

/** No frame is blank, apart from the `gap` between rows, and none skips or repeats a row. */
export function expectCovered(views, gap = 0) {
  expectEveryFrame(views, ({ blank }) => blank <= gap + TOLERANCE, 'covered');
  const inOrder = ({ visible }) => visible.every(({ key }, i) => key === visible[0].key + i);
  expectEveryFrame(views, inOrder, 'in order');
}

export function expectStill(views, start = views[0]) {
  expectEveryFrame(views, (view) => isStill(start, view), `still at ${describeView(start)}`);
}

export function expectAtEnd(views) {
  expectEveryFrame(views, isAtEnd, 'at the end');
}
