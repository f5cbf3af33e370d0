import { expectAtEnd } from '../e2e/support/assertions.js';
import { write } from '../e2e/support/chat.js';
import { TOLERANCE } from '../e2e/support/view.js';
import { expectPixels } from '../support/checks.js';
import { click } from '../support/input.js';
import {
  expectGradual,
  framesOf,
  opacityOf,
  slowAnimations,
  untilAnimated,
} from './support/animation.js';
import { failOnComplaints, openExample } from './support/example-page.js';

const [NEWEST, SENT] = [1000, 1001];

let page;

const row = (key) => page.find(`[data-key="${key}"]`);
const boxOf = (key) => row(key)?.getBoundingClientRect();

async function open(framework) {
  page = await openExample(framework);
  await page.untilAtRest();
  slowAnimations(page);
  page.takeFrames();
}

async function send() {
  await write(page.find('input'), 'Hi');
  await page.until(() => page.feed.textContent.includes('That is all.'));
  await untilAnimated(page);
}

describe('a TransitionGroup in the vue example', () => {
  failOnComplaints();
  beforeEach(() => open('vue'));

  it('fades a sent message in, while the view follows', async () => {
    const opacities = await framesOf(page, () => row(SENT) && opacityOf(row(SENT)), send);
    expectGradual(opacities, { from: 0, to: 1, slack: 0.01 }, 'the opacity');
    expectAtEnd(page.takeFrames());
  });

  it('glides two rows past each other, and moves no other', async () => {
    await send();
    const read = () => [SENT, NEWEST, NEWEST - 1].map((key) => boxOf(key).top);
    await page.untilAtRest();
    const [sent, passed, above] = read();
    const frames = await framesOf(page, read, () => click(row(SENT).querySelector('button')));
    const topsOf = (index) => frames.map((tops) => tops[index]);
    const below = passed + boxOf(SENT).height;
    expectGradual(topsOf(0), { from: sent, to: passed, slack: TOLERANCE }, 'the raised row');
    expectGradual(topsOf(1), { from: passed, to: below, slack: TOLERANCE }, 'the passed row');
    expectPixels(topsOf(2), above, 'the row above them');
  });
});

describe('transition:slide in the svelte example', () => {
  failOnComplaints();
  beforeEach(() => open('svelte'));

  it('slides a sent message in, while the view follows', async () => {
    const heights = await framesOf(page, () => boxOf(SENT)?.height, send);
    expectGradual(heights, { from: 0, to: boxOf(SENT).height, slack: TOLERANCE }, 'the height');
    expectAtEnd(page.takeFrames());
  });

  it('slides a hidden message out, while the view stays at the end', async () => {
    await send();
    await page.untilAtRest();
    page.takeFrames();
    const from = boxOf(SENT).height;
    const heights = await framesOf(
      page,
      () => boxOf(SENT)?.height ?? 0,
      async () => {
        await click(row(SENT).querySelector('button'));
        await page.until(() => !row(SENT));
      },
    );
    expectGradual(heights, { from, to: 0, slack: TOLERANCE }, 'the height');
    expectAtEnd(page.takeFrames());
  });
});
