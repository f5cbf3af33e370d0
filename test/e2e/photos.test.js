import { expect } from '@open-wc/testing';
import { watchPaints } from '../support/paint.js';
import { expectCovered, expectStill } from './support/assertions.js';
import { write } from './support/chat.js';
import { openDemo } from './support/demo-page.js';
import { isVisible } from './support/view.js';

const GAP = 6.4;

describe('the photo grid', () => {
  const openPhotos = (controls) => openDemo('/demo/photos/index.html', controls);
  const isFilled = ({ visible }) =>
    visible.length > 0 && visible.every(({ child }) => child.querySelector('img')?.complete);

  it('fills tiles without moving them, and never fetches those that a jump passes', async () => {
    const page = await openPhotos({ delay: 300 });
    await page.until(isFilled);
    expectStill(page.takeFrames().filter(({ visible }) => visible.length));

    const isPlaceholder = () => page.shows('[data-photo="7000"]:not(:has(img))');
    const placeholder = watchPaints(isPlaceholder, page.window);
    await write(page.find('#jump input'), '7000');
    await page.until((view) => isVisible(view, 7000) && isFilled(view));
    const frames = page.takeFrames();
    expect(await placeholder.stop(), 'frames with a placeholder').to.include(true);
    expectStill(frames.filter((view) => isVisible(view, 7000)));
    expectCovered(frames, GAP);

    const photos = page.requests.filter(({ path }) => path.startsWith('/api/photos/'));
    const ids = photos.map(({ path }) => Number(path.split('/').at(-1)));
    console.log(`${ids.length} of 10,000 photos were fetched.`);
    expect(ids.filter((id) => id > 100 && Math.abs(id - 7000) > 100)).to.eql([]);
    expect(ids).to.eql([...new Set(ids)]);
  });

  it('keeps the top tile in its place when the columns change', async () => {
    const page = await openPhotos({ delay: 0 });
    await write(page.find('#jump input'), '500');
    await page.until((view) => isVisible(view, 500));
    const before = await page.untilAtRest();
    page.takeFrames();
    page.set('columns', 6);
    const after = await page.untilAtRest();
    expect(after.visible.length).to.be.above(before.visible.length);
    expectStill(page.takeFrames(), {
      ...before,
      visible: before.visible.filter(({ key }) => key === 500),
    });
  });

  it('lets a tile that failed try again', async () => {
    const page = await openPhotos({ delay: 0, fail: true });
    await page.until(() => page.shows('[data-photo="1"] button'));
    page.set('fail', false);
    await page.click('[data-photo="1"] button');
    await page.until(() => page.shows('[data-photo="1"] img'));
  });
});
