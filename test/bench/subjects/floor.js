// The least that a virtual list can do: create the rows that come into view, drop those that leave,
// and keep the scroll range and offset right. It is told every height, so it measures nothing, and
// none of its work depends on the list's length.
import { createRow, createScroller, updateRow } from '../page/row.js';

const VIEW_HEIGHT = 600;
const FIRST_RANGE = 5_000_000;
const UNSEEN_ROW_HEIGHT = 60;

export const open = (host, messages, heightOf) => new Floor(host, messages, heightOf);

class Floor {
  #scroller = createScroller('div');
  #range = document.createElement('div');
  #rows = document.createElement('div');
  #heightOf;
  #messages;
  /** The rendered rows are `#messages[#start…#end)`, from `#top` to `#bottom` px of the range. */
  #start;
  #end;
  #top = FIRST_RANGE;
  #bottom = FIRST_RANGE;
  #rangeHeight = FIRST_RANGE;
  #offset = FIRST_RANGE - VIEW_HEIGHT;

  constructor(host, messages, heightOf) {
    this.#heightOf = heightOf;
    this.#start = this.#end = messages.length;
    this.#scroller.style.cssText = 'position: relative; overflow-anchor: none; contain: strict';
    this.#rows.style.cssText = 'position: absolute; width: 100%';
    this.#scroller.append(this.#range, this.#rows);
    this.#scroller.addEventListener('scroll', () => this.#onScroll());
    host.append(this.#scroller);
    this.#grow(messages, 0);
  }

  append(messages, message) {
    this.#grow(messages, this.#heightOf(message));
  }

  stream(messages, draft) {
    const growth = this.#heightOf(draft) - this.#heightOf(this.#messages.at(-1));
    updateRow(this.#rows.lastChild, draft);
    this.#messages = messages;
    this.#bottom += growth;
    if (growth !== 0) this.#grow(messages, growth);
  }

  prepend(messages, page) {
    const growth = page.length * UNSEEN_ROW_HEIGHT;
    this.#start += page.length;
    this.#end += page.length;
    this.#top += growth;
    this.#bottom += growth;
    this.#grow(messages, growth);
  }

  /** Lengthens the range and moves the view along with it. */
  #grow(messages, growth) {
    this.#messages = messages;
    this.#rangeHeight += growth;
    this.#offset += growth;
    this.#range.style.height = `${this.#rangeHeight}px`;
    this.#coverView();
    this.#scroller.scrollTop = this.#offset;
  }

  #onScroll() {
    const offset = this.#scroller.scrollTop;
    if (offset === this.#offset) return;
    this.#offset = offset;
    this.#coverView();
  }

  #coverView() {
    const viewBottom = this.#offset + VIEW_HEIGHT;
    while (this.#top > this.#offset) {
      this.#rows.prepend(createRow(this.#messages[--this.#start]));
      this.#top -= this.#heightAt(this.#start);
    }
    while (this.#bottom < viewBottom) {
      this.#rows.append(createRow(this.#messages[this.#end]));
      this.#bottom += this.#heightAt(this.#end++);
    }
    while (this.#top + this.#heightAt(this.#start) <= this.#offset) {
      this.#rows.firstChild.remove();
      this.#top += this.#heightAt(this.#start++);
    }
    while (this.#bottom - this.#heightAt(this.#end - 1) >= viewBottom) {
      this.#rows.lastChild.remove();
      this.#bottom -= this.#heightAt(--this.#end);
    }
    this.#rows.style.top = `${this.#top}px`;
  }

  #heightAt(index) {
    return this.#heightOf(this.#messages[index]);
  }
}
