import { expect, fixture } from '@open-wc/testing';
import { nextPaint, paints, watchPaints } from '../support/paint.js';

const rejectionOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

describe('the paint probe', () => {
  let above, text, observer;
  const textTop = () => text.getBoundingClientRect().top;

  async function mount(root) {
    root.innerHTML = '<div style="height: 50px"></div><p style="margin: 0">Text</p>';
    [above, text] = root.children;
    await nextPaint(undefined, root.ownerDocument.defaultView);
  }

  /** How far the text is from its place in each frame, when `schedule` runs the correction. */
  async function driftWith(schedule) {
    const win = text.ownerDocument.defaultView;
    const correct = () => (text.style.marginTop = `${50 - above.offsetHeight}px`);
    observer = new win.ResizeObserver(() => schedule(correct, win));
    observer.observe(above);
    const [, place] = await paints(2, textTop, win);
    above.style.height = '80px';
    return paints(3, () => Math.round(textTop() - place), win);
  }

  beforeEach(async () => mount(await fixture('<div></div>')));
  afterEach(() => observer?.disconnect());

  it('catches a correction that is one frame late', async () => {
    expect(await driftWith((correct) => requestAnimationFrame(correct))).to.eql([30, 0, 0]);
  });

  it('catches a correction in a timer', async () => {
    const [first] = await driftWith((correct) => setTimeout(correct));
    expect(first).to.equal(30);
  });

  it('accepts a correction in a resize observer', async () => {
    expect(await driftWith((correct) => correct())).to.eql([0, 0, 0]);
  });

  it('reads after many rounds of resize observers', async () => {
    above.innerHTML = '<div style="width: 1px">'.repeat(20);
    const boxes = [...above.querySelectorAll('div')];
    observer = new ResizeObserver(([{ target }]) => {
      if (target.offsetWidth === 2) target.firstChild?.style.setProperty('width', '2px');
    });
    for (const box of boxes) observer.observe(box);
    await nextPaint();
    boxes[0].style.width = '2px';
    expect(await nextPaint(() => boxes.at(-1).offsetWidth)).to.equal(2);
  });

  it('works in an iframe', async () => {
    const frame = await fixture('<iframe></iframe>');
    await new Promise((resolve) =>
      Object.assign(frame, { onload: resolve, srcdoc: '<main></main>' }),
    );
    await mount(frame.contentDocument.querySelector('main'));
    const drift = await driftWith((correct, win) => win.requestAnimationFrame(correct));
    expect(drift).to.eql([30, 0, 0]);
  });

  it('resolves after the paint, in time for the next frame’s observers', async () => {
    const seen = [];
    observer = new ResizeObserver(() => seen.push(above.offsetHeight));
    observer.observe(above);
    for (const height of [60, 70, 80]) {
      above.style.height = `${height}px`;
      expect(await nextPaint(() => seen.at(-1))).to.equal(height);
    }
  });

  it('gives every watcher each frame once', async () => {
    let frame = 0;
    let request = requestAnimationFrame(function count() {
      frame += 1;
      request = requestAnimationFrame(count);
    });
    const watcher = watchPaints(() => frame);
    const counted = await paints(4, () => frame);
    const frameAtStop = frame;
    const watched = await watcher.stop();
    cancelAnimationFrame(request);
    expect(counted).to.eql([1, 2, 3, 4]);
    expect(watched).to.eql(Array.from({ length: frameAtStop + 1 }, (_, index) => index + 1));
  });

  it('rejects when a read throws, and leaves other readers alone', async () => {
    const error = new Error('unreadable');
    const read = () => {
      throw error;
    };
    const watcher = watchPaints(read);
    const others = paints(3, () => 'read');
    expect(await rejectionOf(nextPaint(read))).to.equal(error);
    expect(await others).to.eql(['read', 'read', 'read']);
    expect(await rejectionOf(watcher.stop())).to.equal(error);
  });
});
