// The operations of the random test. Each makes one change and says what the next frame must show:
// nothing for "as before", `moved` for a scroll, `lands` for a jump, and `anywhere` for a leap.
import { message } from './app.js';
import { deferred, until } from './checks.js';
import { nextPaint } from './paint.js';

export function stepsFor(app, { between, pick, fraction }) {
  const { feed, box } = app;
  const isOuter = box !== feed;
  let putBack;
  const height = () => (fraction() < 0.04 ? between(300, 700) : between(20, 90) + pick([0, 0.5]));
  const fresh = (count) =>
    Array.from({ length: count }, () => {
      const kind = fraction() < 0.06 ? pick(['separator', 'sticky']) : undefined;
      return message({ kind, height: kind ? 24 : height() });
    });
  const plain = () => message({ height: between(20, 90) });
  /** Ends with messages, so that the rows at the ends are never stuck to the top. */
  const page = (most) => [plain(), ...fresh(between(0, most)), plain()];
  const inner = () => between(1, app.rows.length - 2);
  /** An index that is away from the rows in view, on whose neighbours the anchor then depends. */
  const unseen = () => {
    const shown = app.visible().map(({ key }) => app.indexOf(key));
    const index = pick([inner(), Math.min(...shown) - 2, Math.max(...shown) + 2]);
    const isFree =
      index > 0 && index < app.rows.length - 1 && shown.every((at) => Math.abs(at - index) > 1);
    return isFree ? index : undefined;
  };
  const atUnseen = (change) => () => {
    const index = unseen();
    if (index !== undefined) change(index, app.rows[index].key);
  };
  const anyMessage = () => pick(app.rows.filter(({ kind }) => !kind)).key;
  const away = (leave, comeBack) => async () => {
    // A feed whose top is in view leaves an outer scroller wherever it finds it.
    const isHeld = !isOuter || !(app.top(app.rows[0].key) > -1);
    leave();
    await nextPaint();
    app.addOlder(page(10));
    comeBack();
    return { anywhere: !isHeld };
  };
  const isWithinFeed = () =>
    !isOuter || (app.edges(feed).top < 0 && app.edges(feed).bottom > app.height);
  let saved;

  return {
    prepend: () => app.prepend(page(30)),
    append: () => app.append(page(5)),
    /** Enough to be read lazily, and for a range that following leaves alone. */
    flood: () => app.rows.length < 1000 && app.addOlder([plain(), ...fresh(1050), plain()]),
    insert: atUnseen((index) => app.set(app.rows.toSpliced(index, 0, ...fresh(between(1, 4))))),
    delete: atUnseen((index, key) => app.rows.length > 80 && app.remove(key)),
    reorder: atUnseen((index) => {
      const to = unseen();
      if (to !== undefined) app.set(app.rows.with(index, app.rows[to]).with(to, app.rows[index]));
    }),
    resizeRow: atUnseen((index, key) =>
      app.change(key, { height: app.rows[index].kind ? 24 : height() }),
    ),
    stream: () =>
      (feed.following || !app.visible().some(({ key }) => key === app.newest)) &&
      app.grow(app.newest, 11),
    swapKey: atUnseen((index, key) => app.change(key, { key: plain().key })),
    keep: atUnseen((index, key) => app.change(key, { keep: !app.rows[index].keep })),
    arriveBehind: () =>
      (feed.following || !app.visible().some(({ key }) => key === app.newest)) &&
      app
        .visible()
        .every(({ key }) => feed.following || key !== app.beside(app.newest, -app.newerSign)) &&
      app.set(app.rows.toSpliced(app.newestFirst ? 1 : -1, 0, plain())),
    cloneAll: () => app.set(app.rows.map((row) => ({ ...row }))),
    resizeBox: () =>
      box !== document.scrollingElement && void (box.style.height = `${between(200, 600)}px`),
    banner: () =>
      isOuter &&
      !(app.top(app.rows[0].key) > -1) &&
      void (app.banner.style.height = `${between(0, 60)}px`),
    autoHeight() {
      if (isOuter) return;
      box.style.maxHeight = feed.autoHeight ? '' : box.style.height;
      feed.autoHeight = !feed.autoHeight;
    },
    sameScroller: () => isOuter && void (feed.scroller = feed.scroller === box ? 'ancestor' : box),
    lastIntoView() {
      if (app.way !== 'children') return;
      feed.lastElementChild.scrollIntoView({ block: 'nearest' });
      return { anywhere: true };
    },
    childIntoView() {
      if (app.way !== 'children') return;
      const key = anyMessage();
      app.element(key).scrollIntoView();
      return key === app.newest ? { anywhere: true } : { lands: { key, top: 0 } };
    },
    resizeWidth: () => void (app.frame.style.width = `${between(200, 600)}px`),
    overscan: () => void (feed.overscan = pick([undefined, 100, 900])),
    hide: away(
      () => (app.frame.hidden = true),
      () => (app.frame.hidden = false),
    ),
    detach: away(
      () => (putBack = app.detach()),
      () => putBack(),
    ),
    find: () => void dispatchEvent(new Event(pick(['blur', 'focus', 'focus']))),
    search: () => void dispatchEvent(new KeyboardEvent('keydown', { key: pick(['/', 'a']) })),
    select: () => getSelection().selectAllChildren(app.element(pick(app.visible()).key)),
    print: () => ['beforeprint', 'afterprint'].forEach((type) => dispatchEvent(new Event(type))),
    refresh: () => {
      const { promise, resolve } = deferred();
      feed.addEventListener('refresh', (event) => event.waitUntil(promise), { once: true });
      feed.refresh();
      app.addOlder(page(3));
      resolve();
    },
    /** A gap stays for one step: in view, the row that is held is not the first. */
    async gap() {
      // A separator that is stuck in view may belong far above it, and a tall row start beyond reach.
      const inView = app
        .visible()
        .filter(({ top }) => top > -app.height)
        .map(({ key }) => app.indexOf(key));
      const index = pick(inView.filter((at) => !app.rows[at].kind));
      if (!index) return;
      const gap = message({ kind: 'gap', height: 30 });
      let asked;
      const listener = (event) => {
        asked = event.detail;
        event.waitUntil(deferred().promise);
      };
      feed.addEventListener('load-gap', listener);
      app.set(app.rows.toSpliced(index, 0, gap));
      await until(() => asked || app.indexOf(gap.key) < 0);
      feed.removeEventListener('load-gap', listener);
      await nextPaint();
      const at = app.indexOf(gap.key);
      if (at < 0) return { anywhere: true };
      const sign = asked.from === 'newer' ? app.newerSign : -app.newerSign;
      const isHeld = (row) => (app.indexOf(row.key) - at) * sign > 0;
      const held = app.visible().find((row) => isHeld(row) && !app.rows[app.indexOf(row.key)].kind);
      app.set(app.rows.toSpliced(at, 1, ...page(pick([0, 40]))));
      if (feed.following) return { follows: true };
      return held ? { lands: held } : { anywhere: true };
    },
    readMarks: () => void (feed.readAfter = pick([undefined, 0, 50])),
    readWhen: () => void (feed.readWhen = pick(['visible', 'focused'])),
    trim: () => void (feed.maxItems = pick([undefined, 150, 300])),
    scroll() {
      const before = box.scrollTop;
      // Away from the ends, where a scroll may stop short.
      const delta = between(-120, 120);
      if (Math.min(before + delta, box.scrollHeight - app.height - before - delta) < 5) return;
      const wasWithin = isWithinFeed();
      box.scrollTop += delta;
      // A script that scrolls out to the rest of the page gets the very offset that it named.
      if (wasWithin && !isWithinFeed()) return { anywhere: true };
      return { moved: box.scrollTop - before };
    },
    leap() {
      box.scrollTop = pick([0, 1, fraction(), fraction()]) * box.scrollHeight;
      return { anywhere: true };
    },
    jump() {
      const key = anyMessage();
      const offset = between(-15, 100);
      feed.scrollToItem(key, { offset });
      return { lands: { key, top: offset } };
    },
    toNewest() {
      feed.scrollToNewest();
      return { follows: true };
    },
    save: () => void (saved = feed.getPosition()),
    restore() {
      if (!saved || saved.following || app.indexOf(saved.key) < 0) return;
      feed.restorePosition(saved);
      const { height: now } = app.rows[app.indexOf(saved.key)];
      return { lands: { key: saved.key, top: Math.max(saved.offset, 1 - now) } };
    },
    switchFeed() {
      app.set(page(20).concat(page(100), page(100), fresh(60), plain()));
      feed.reset();
      return { follows: true };
    },
    async glide() {
      await feed.scrollToItem(anyMessage(), { behavior: 'smooth', duration: 50 });
      return { anywhere: true };
    },
    async reserve() {
      const [question, answer] = [plain(), plain()];
      app.append([question, answer]);
      await feed.scrollToItem(question.key, { reserveSpace: true });
      app.change(answer.key, { height: 700 });
      await nextPaint();
      feed.scrollToItem(question.key);
      return { lands: { key: question.key, top: 0 } };
    },
    async pauseFollowing() {
      const controller = new AbortController();
      await feed.scrollToItem(app.newest, { follow: false, signal: controller.signal });
      app.addNewer(page(3));
      await nextPaint();
      controller.abort();
      return { anywhere: true };
    },
    async columns() {
      feed.columns = between(2, 4);
      await nextPaint();
      feed.columns = 1;
      return { anywhere: true };
    },
  };
}
