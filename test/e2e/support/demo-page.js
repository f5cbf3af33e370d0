import { expect } from '@open-wc/testing';
import { click, wheel } from '../../support/input.js';
import { nextPaint, watchPaints } from '../../support/paint.js';
import '../../support/repeats.js';
import { describeView, movement, readView, scrollerOf, TOLERANCE } from './view.js';

/** How many frames a wait may take before it fails with its own message. */
const PATIENCE = 900;
const QUIET_FRAMES = 8;
const NOTHING = { rows: [], visible: [], blank: 0 };

let current;

afterEach(() => {
  const errors = current?.close() ?? [];
  current = undefined;
  expect(errors, 'errors in the page').to.eql([]);
});

/** Opens a page of the demo as a new visitor, with `controls` set through its address. */
export async function openDemo(path, controls = {}) {
  sessionStorage.clear();
  current = new DemoPage();
  await current.open(`${path}?${new URLSearchParams(controls)}`);
  return current;
}

/** A demo page in an iframe, watched from its first frame and its first request. */
class DemoPage {
  /** Every request to the demo server: its `path`, its `query`, and its `status` once known. */
  requests = [];
  #errors = [];
  #frame = document.createElement('iframe');
  #views;
  #taken;

  get window() {
    return this.#frame.contentWindow;
  }

  get feed() {
    return this.find('chat-scroller');
  }

  find(selector) {
    return this.window.document.querySelector(selector);
  }

  /** One of the element's own pieces, if it is on show. */
  part(name) {
    const parts = this.feed.shadowRoot.querySelectorAll(`[part~="${name}"]`);
    return [...parts].find((part) => part.checkVisibility({ visibilityProperty: true }));
  }

  shows(selector) {
    return Boolean(this.find(selector)?.checkVisibility({ visibilityProperty: true }));
  }

  open(url) {
    this.#frame.style.cssText =
      'position: fixed; inset: 0; width: 1000px; height: 800px; border: 0';
    this.#frame.src = url;
    document.body.append(this.#frame);
    return this.#watchNextDocument();
  }

  reload() {
    this.window.location.reload();
    return this.#watchNextDocument();
  }

  /** Goes to another address, and comes back as the Back button does. */
  async leaveAndReturn(url) {
    this.window.location.assign(url);
    await new Promise((resolve) => (this.#frame.onload = resolve));
    await nextPaint(undefined, this.window);
    this.window.history.back();
    return this.#watchNextDocument();
  }

  /** The layout makes the page hear of it before its next frame, as it would of a real window. */
  setHeight(height) {
    this.#frame.style.height = `${height}px`;
    this.#frame.getBoundingClientRect();
  }

  close() {
    this.#frame.remove();
    return this.#errors;
  }

  /** Sets one of the page's controls. Their menus are the system's, which input cannot reach. */
  set(name, value) {
    const control = this.find('#controls').elements[name];
    control[control.type === 'checkbox' ? 'checked' : 'value'] = value;
    control.dispatchEvent(new Event('change', { bubbles: true }));
  }

  click(selector) {
    return click(this.find(selector));
  }

  /** Turns the wheel over the middle of what scrolls the feed. */
  wheel(distance) {
    const box = scrollerOf(this.feed);
    return wheel(box.parentElement ? box : this.#frame, distance);
  }

  /** The frames painted since the last call, or since the page opened. */
  takeFrames() {
    const frames = this.#views.slice(this.#taken);
    this.#taken = this.#views.length;
    return frames;
  }

  /** Resolves to the first frame from now in which `condition(view)` holds. */
  async until(condition) {
    for (let frame = 0; frame < PATIENCE; frame++) {
      const view = await nextPaint(() => {
        const latest = this.#views.at(-1);
        return condition(latest) && latest;
      }, this.window);
      if (view) return view;
    }
    expect.fail(`This never held: ${condition}. Last seen: ${describeView(this.#views.at(-1))}`);
  }

  /** Resolves to a frame in which rows are on show and have stopped moving. */
  untilAtRest() {
    let resting = NOTHING;
    let quiet = 0;
    return this.until((view) => {
      if (movement(resting, view) === 0) return ++quiet >= QUIET_FRAMES;
      [resting, quiet] = [view, 0];
      return false;
    });
  }

  /** Scrolls, by default with the wheel. The text must move by that much, and never back or beyond. */
  async scrollBy(distance, scroll = () => this.wheel(distance)) {
    let seen = this.#views.length - 1;
    let moved = 0;
    await scroll();
    await this.until(() => {
      for (; seen < this.#views.length - 1; seen++) {
        const step = movement(this.#views[seen], this.#views[seen + 1]) * -Math.sign(distance);
        moved += step;
        expect(step, 'the text’s movement in one frame').to.be.at.least(-TOLERANCE);
        expect(moved, 'the text’s movement').to.be.at.most(Math.abs(distance) + TOLERANCE);
      }
      return moved >= Math.abs(distance) - TOLERANCE;
    });
  }

  async #watchNextDocument() {
    this.#frame.addEventListener('handover', () => this.#watchDocument(), { once: true });
    await new Promise((resolve) => (this.#frame.onload = resolve));
    await nextPaint(undefined, this.window);
  }

  #watchDocument() {
    const views = (this.#views = []);
    this.#taken = 0;
    watchPaints(() => views.push(this.feed ? readView(this.feed) : NOTHING), this.window);
    this.window.addEventListener('error', ({ message }) => this.#errors.push(message));
    this.window.addEventListener('unhandledrejection', ({ reason }) => this.#errors.push(reason));
    this.#recordRequests();
  }

  #recordRequests() {
    const fetch = this.window.fetch.bind(this.window);
    this.window.fetch = async (url, options) => {
      const { pathname, searchParams } = new URL(url);
      const request = { path: pathname, query: Object.fromEntries(searchParams) };
      this.requests.push(request);
      options?.signal?.addEventListener('abort', () => (request.status ??= 'aborted'));
      const response = await fetch(url, options);
      request.status ??= response.status;
      return response;
    };
  }
}
