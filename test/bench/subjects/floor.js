// The least that a virtual list can do: create the rows that come into view, drop those that leave,
// and keep the scroll range and offset right. It is told every height, so it measures nothing, and
// none of its work depends on the list's length.
import { createRow, createScroller, updateRow } from '../page/row.js';

const VIEW_HEIGHT = 600;
const FIRST_RANGE = 5_000_000;
const UNSEEN_ROW_HEIGHT = 60;

export const open = (host, messages, { heightOf }) => new Floor(host, messages, heightOf);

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
    this.edit(messages, draft);
  }

  edit(messages, message) {
    const index = message.id - messages[0].id;
    const growth = this.#heightOf(message) - this.#heightAt(index);
    if (index < this.#start) this.#top += growth;
    else updateRow(this.#rows.children[index - this.#start], message);
    this.#messages = messages;
    this.#bottom += growth;
    if (growth !== 0) this.#grow(messages, growth);
  }

  capped(messages, batch) {
    const added = batch.reduce((sum, message) => sum + this.#heightOf(message), 0);
    const dropped = batch.length * UNSEEN_ROW_HEIGHT;
    this.#start -= batch.length;
    this.#end -= batch.length;
    this.#top -= dropped;
    this.#bottom -= dropped;
    this.#grow(messages, added - dropped);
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
    const [start, end] = [this.#start, this.#end];
    this.#findRange();
    for (let index = start; index < Math.min(end, this.#start); index++)
      this.#rows.firstChild.remove();
    for (let index = end; index > Math.max(start, this.#end); index--)
      this.#rows.lastChild.remove();
    for (let index = Math.min(start, this.#end) - 1; index >= this.#start; index--) {
      this.#rows.prepend(createRow(this.#messages[index]));
    }
    for (let index = Math.max(end, this.#start); index < this.#end; index++) {
      this.#rows.append(createRow(this.#messages[index]));
    }
    this.#rows.style.top = `${this.#top}px`;
  }

  #findRange() {
    const viewBottom = this.#offset + VIEW_HEIGHT;
    while (this.#top > this.#offset) this.#top -= this.#heightAt(--this.#start);
    while (this.#bottom < viewBottom) this.#bottom += this.#heightAt(this.#end++);
    while (this.#top + this.#heightAt(this.#start) <= this.#offset) {
      this.#top += this.#heightAt(this.#start++);
    }
    while (this.#bottom - this.#heightAt(this.#end - 1) >= viewBottom) {
      this.#bottom -= this.#heightAt(--this.#end);
    }
  }

  #heightAt(index) {
    return this.#heightOf(this.#messages[index]);
  }
}
