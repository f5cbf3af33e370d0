// A small app around the element. It gives the same messages in any of the three ways, in either
// direction, so that one test covers them all.
import { html, nothing, render } from 'lit';
import '../../src/index.ts';
import { nextPaint } from './paint.js';
import './repeats.js';

export const WAYS = ['children', 'renderItem', 'render-range'];

const mounted = new Set();
let nextKey = 0;

/** A message whose row is `height` tall. `parts` are the heights of blocks, for a richer row. */
export function message(extra = {}) {
  const serial = nextKey++;
  return { key: `m${serial}`, height: 24 + ((serial * 37) % 60), ...extra };
}

export function messages(count, extra) {
  return Array.from({ length: count }, () => message(extra));
}

/**
 * Declares the same tests for each way of giving items, and newest first for the first way. No way
 * knows the direction, and the random test runs every pairing. `outer` adds a run in an outer scroller.
 */
export function inEveryMode(
  title,
  declare,
  { ways = WAYS, directions = [false, true], outer } = {},
) {
  const modes = ways.flatMap((way) =>
    (way === ways[0] ? directions : [false]).map((newestFirst) => ({ way, newestFirst })),
  );
  if (outer) modes.push({ way: ways[0], newestFirst: false, scroller: 'ancestor' });
  for (const mode of modes) {
    const name = [mode.way, mode.newestFirst && 'newest first', mode.scroller && 'in an ancestor'];
    describe(`${title} (${name.filter(Boolean).join(', ')})`, () => {
      declare((options) => open({ ...mode, ...options }), {
        ...mode,
        create: (options) => new App({ ...mode, ...options }),
      });
    });
  }
}

/** Mounts an app and waits until it has painted. */
export async function open(options) {
  const app = new App(options);
  await nextPaint();
  await nextPaint();
  return app;
}

export function unmountAll() {
  for (const app of mounted) app.frame.remove();
  mounted.clear();
}

function content({ key, height, parts, body }) {
  if (body) return body;
  if (!parts) return html`<div .style=${`height: ${height}px; overflow: clip`}>${key}</div>`;
  return parts.map((part) => html`<div class="part" .style=${`height: ${part}px`}></div>`);
}

function renderItem(item) {
  return html`<div
    data-key=${item.key}
    data-kind=${item.kind ?? nothing}
    ?data-keep=${item.keep}
    ?hidden=${item.hidden}
    .style=${item.style ?? ''}
  >
    ${content(item)}
  </div>`;
}

export class App {
  /** The messages, in reading order. */
  rows = [];
  /** How many times each key has been given to `renderItem`, or asked for by `render-range`. */
  renders = new Map();
  #elements = new Map();

  /**
   * `answerRange(draw)` decides when a `render-range` is answered. In an outer `scroller`, the feed has
   * a banner and a footer of these heights around it.
   */
  constructor({
    way = 'children',
    newestFirst = false,
    rows = messages(200),
    attributes = {},
    style = '',
    frameStyle = '',
    slotted = '',
    parent = document.body,
    scroller = 'self',
    banner = 0,
    footer = 0,
    answerRange = queueMicrotask,
  } = {}) {
    this.way = way;
    this.newestFirst = newestFirst;
    this.frame = document.createElement('div');
    this.frame.style.cssText = `margin: 20px; width: 420px; font: 14px/20px sans-serif; ${frameStyle}`;
    const feed = (this.feed = document.createElement('chat-scroller'));
    feed.scroller = scroller;
    /** The element that scrolls. */
    this.box = {
      self: feed,
      ancestor: document.createElement('div'),
      page: document.scrollingElement,
    }[scroller];
    if (scroller !== 'page') this.box.style.cssText = `height: 400px; ${style}`;
    feed.innerHTML = slotted;
    feed.toggleAttribute('newest-first', newestFirst);
    for (const [name, value] of Object.entries(attributes)) feed.setAttribute(name, value);
    if (way !== 'children') this.#giveData(answerRange);
    this.set(rows);
    if (scroller === 'self') this.frame.append(feed);
    else this.#surround(scroller, banner, footer);
    parent.append(this.frame);
    mounted.add(this);
  }

  set(rows) {
    this.rows = rows;
    if (this.way === 'children') this.#draw(rows);
    else this.feed.items = rows;
  }

  prepend(rows) {
    this.set([...rows, ...this.rows]);
  }

  append(rows) {
    this.set([...this.rows, ...rows]);
  }

  addOlder(rows) {
    this[this.newestFirst ? 'append' : 'prepend'](rows);
  }

  addNewer(rows) {
    this[this.newestFirst ? 'prepend' : 'append'](rows);
  }

  remove(...keys) {
    const gone = new Set(keys);
    this.set(this.rows.filter(({ key }) => !gone.has(key)));
  }

  change(key, changes) {
    this.set(this.rows.map((row) => (row.key === key ? { ...row, ...changes } : row)));
  }

  grow(key, by) {
    this.change(key, { height: this.rows[this.indexOf(key)].height + by });
  }

  indexOf(key) {
    return this.rows.findIndex((row) => row.key === key);
  }

  /** The key `steps` rows below `key`. */
  beside(key, steps) {
    return this.rows[this.indexOf(key) + steps].key;
  }

  get newest() {
    return this.rows.at(this.newestFirst ? 0 : -1).key;
  }

  get oldest() {
    return this.rows.at(this.newestFirst ? -1 : 0).key;
  }

  /** The sign of a scroll toward the newest end. */
  get newerSign() {
    return this.newestFirst ? -1 : 1;
  }

  /** Records the details of every event of `type`, and passes the events to `answer`. */
  on(type, answer) {
    const details = [];
    this.feed.addEventListener(type, (event) => {
      details.push(event.detail);
      answer?.(event);
    });
    return details;
  }

  element(key) {
    return this.#elements.get(key) ?? this.feed.querySelector(`[data-key="${CSS.escape(key)}"]`);
  }

  part(name) {
    return this.feed.shadowRoot.querySelector(`[part="${name}"]`);
  }

  shows(name) {
    return this.part(name).checkVisibility();
  }

  /** An element's or a range's edges, from the top of the view, in the feed's own pixels. Null with no box. */
  edges(element) {
    if (!element?.getClientRects().length) return null;
    const isPage = this.box === document.scrollingElement;
    const viewTop = isPage ? 0 : this.box.getBoundingClientRect().top;
    const { top, bottom } = element.getBoundingClientRect();
    const border = parseFloat(getComputedStyle(this.box).borderTopWidth);
    const inView = (y) => (y - viewTop) / this.#scale - border;
    return { top: inView(top), bottom: inView(bottom) };
  }

  /** NaN for a row with no box, which fails every comparison. */
  top(key) {
    return this.edges(this.element(key))?.top ?? NaN;
  }

  bottom(key) {
    return this.edges(this.element(key))?.bottom ?? NaN;
  }

  /** The rows that have a box, from top to bottom. */
  rendered() {
    return [...this.feed.shadowRoot.querySelectorAll('slot:not([name])')]
      .filter((slot) => !slot.closest('[hidden]'))
      .flatMap((slot) => slot.assignedElements())
      .map((child) => (child.dataset.key ? child : child.firstElementChild))
      .map((element) => ({ key: element?.dataset.key, ...this.edges(element) }))
      .filter((row) => 'top' in row)
      .sort((a, b) => a.top - b.top);
  }

  /** The rendered rows, less the first and the last child, which have a box at any distance. */
  near() {
    const ends = this.way === 'children' ? [this.rows[0].key, this.rows.at(-1).key] : [];
    return this.rendered().filter(({ key }) => !ends.includes(key));
  }

  visible() {
    return this.rendered().filter(({ top, bottom }) => bottom > 1 && top < this.height - 1);
  }

  get height() {
    return this.box.clientHeight;
  }

  /** The key of a row in the middle of the view. */
  get middle() {
    return this.visible().find(({ bottom }) => bottom > this.height / 2).key;
  }

  /** How far the newest row's outer edge is from that edge of the view. */
  endGap() {
    return this.newestFirst ? this.top(this.newest) : this.#exactHeight - this.bottom(this.newest);
  }

  /** The tallest stretch of the view, between the list's ends, that no row covers. */
  blank() {
    const rows = this.visible();
    if (!rows.length) return this.height;
    let reached = rows[0].key === this.rows[0].key ? rows[0].top : 0;
    let tallest = 0;
    for (const { top, bottom } of rows) {
      tallest = Math.max(tallest, top - reached);
      reached = Math.max(reached, bottom);
    }
    const isAtLast = rows.some(({ key }) => key === this.rows.at(-1).key);
    return isAtLast ? tallest : Math.max(tallest, this.height - reached);
  }

  /** Puts row `index` at the top, cut by `hidden` pixels, as a reader's own scrolling would. */
  async readAt(index, hidden = 0) {
    const { key } = this.rows[index];
    await this.feed.scrollToItem(key, { offset: 2 - hidden });
    await nextPaint();
    this.box.scrollTop += 2;
    await nextPaint();
    return key;
  }

  /** Takes the feed out of the page. The returned function puts it back. */
  detach() {
    const { parentNode, nextSibling } = this.feed;
    this.feed.remove();
    return () => parentNode.insertBefore(this.feed, nextSibling);
  }

  /** Of transforms and zoom. Less than a pixel is only the rounding of `offsetWidth`. */
  get #scale() {
    const [{ width }, { offsetWidth }] = [this.feed.getBoundingClientRect(), this.feed];
    return Math.abs(width - offsetWidth) < 1 ? 1 : width / offsetWidth;
  }

  /** With the fraction that `clientHeight` rounds away. */
  get #exactHeight() {
    const { borderTopWidth, borderBottomWidth } = getComputedStyle(this.box);
    const borders = parseFloat(borderTopWidth) + parseFloat(borderBottomWidth);
    const exact = this.box.getBoundingClientRect().height / this.#scale - borders;
    return Math.abs(exact - this.height) < 1 ? exact : this.height;
  }

  #surround(scroller, ...heights) {
    [this.banner, this.footer] = heights.map((height) =>
      Object.assign(document.createElement('div'), { style: `height: ${height}px` }),
    );
    const parent = scroller === 'page' ? this.frame : this.frame.appendChild(this.box);
    if (scroller === 'ancestor')
      Object.assign(this.box.style, { overflow: 'auto', scrollbarGutter: 'stable' });
    parent.append(this.banner, this.feed, this.footer);
  }

  #giveData(answerRange) {
    const count = ({ key }) => this.renders.set(key, (this.renders.get(key) ?? 0) + 1);
    this.feed.itemKey = ({ key }) => key;
    this.feed.itemKind = ({ kind }) => kind;
    if (this.way === 'renderItem') this.feed.renderItem = (item) => count(item) && renderItem(item);
    else if (this.way === 'renderRows') {
      this.feed.renderRows = (rows) => this.#draw(rows.map(({ item }) => item));
    } else {
      this.on('render-range', ({ detail: { items } }) => {
        items.forEach(count);
        answerRange(() => this.#draw(items));
      });
    }
  }

  /** A keyed loop, as a framework has: it touches only the children that changed. */
  #draw(rows) {
    const wanted = new Set(rows.map(({ key }) => key));
    for (const [key, element] of this.#elements) {
      if (wanted.has(key)) continue;
      element.remove();
      this.#elements.delete(key);
    }
    let next = null;
    for (const row of rows.toReversed()) {
      const element = this.#elementFor(row);
      let after = element.nextElementSibling;
      while (after?.slot) after = after.nextElementSibling;
      if (!element.parentNode || after !== next) this.feed.insertBefore(element, next);
      next = element;
    }
  }

  #elementFor(row) {
    let element = this.#elements.get(row.key);
    if (!element) {
      this.#elements.set(row.key, (element = document.createElement('div')));
      element.dataset.key = row.key;
      if (row.kind) element.dataset.kind = row.kind;
    }
    if (element.row === row) return element;
    element.row = row;
    element.hidden = !!row.hidden;
    element.style.cssText = row.style ?? '';
    element.toggleAttribute('data-keep', !!row.keep);
    render(content(row), element);
    return element;
  }
}

// Every case also holds that nothing reaches the window as an error, a resize loop included.
export const windowErrors = [];
window.addEventListener('error', ({ message: text }) => windowErrors.push(text));

afterEach(function () {
  unmountAll();
  getSelection().removeAllRanges();
  const errors = windowErrors.splice(0);
  if (errors.length) this.test.error(new Error(`Window errors: ${errors.join('; ')}`));
});
