// A feed, and a plain div that is given the same styles, rows and operations.
import { boxStyle, rowStyle } from './twin-styles.js';

const WORDS = 'a quick word about what came before and what is yet to come'.split(' ');

export class Twins {
  frame = document.createElement('div');
  feed = document.createElement('chat-scroller');
  div = document.createElement('div');
  /** What each read from a row as it was mounted. */
  mounted = [];
  #random;
  #lastingStyle;
  #serial = 0;

  constructor(random) {
    this.#random = random;
    this.frame.style.cssText =
      'position: absolute; top: 0; width: 420px; font: 14px/20px sans-serif';
    // Once, since a div's inner offsets are rescaled by a new zoom, and reset by a new direction.
    const [zoom, direction] = [
      random.pick([1, 1, 1, 1.25, 0.8]),
      random.pick(['ltr', 'ltr', 'rtl']),
    ];
    this.#lastingStyle = `zoom: ${zoom}; direction: ${direction}`;
    this.restyle();
    for (const box of this.#boxes) this.frame.append(box);
    this.insert(0, 70);
    document.body.append(this.frame);
  }

  get keys() {
    return [...this.div.children].map(({ dataset }) => dataset.key);
  }

  /** A listed difference: in a div, one row that is too wide for an `auto` track widens it for all. */
  get isGridOverfull() {
    const { gridTemplateColumns, paddingLeft, paddingRight } = getComputedStyle(this.div);
    const room = this.div.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    return parseFloat(gridTemplateColumns) > room + 0.5;
  }

  /** The row of that key in the div and in the feed. */
  rows(key) {
    return this.#boxes.map((box) => box.querySelector(`[data-key="${key}"]`));
  }

  /** The div is as tall as its rows, so any of them can be compared wherever the feed has scrolled. */
  restyle() {
    const style = `${this.#lastingStyle}; ${boxStyle(this.#random)}`;
    this.feed.style.cssText = `${style}; height: 400px`;
    this.div.style.cssText = `overflow: auto; ${style}; overflow-y: scroll; visibility: hidden`;
  }

  /** Inserts rows one by one and reads each at once, as a framework's mount hook does. */
  insert(index, count) {
    const made = Array.from({ length: count }, () => this.#createRow());
    this.mounted = this.#boxes.map((box) => {
      const next = box.children[index] ?? null;
      const rows = made.map((row) => box.insertBefore(row.cloneNode(true), next));
      return box.isConnected ? rows.flatMap(mount) : [];
    });
    return made.map(({ dataset }) => dataset.key);
  }

  get #boxes() {
    return [this.div, this.feed];
  }

  /** No space stands beside a line break, which Firefox counts in a width only after a first layout. */
  text(most) {
    const { between, pick } = this.#random;
    return Array.from({ length: between(1, most) }, () => pick(WORDS)).join(pick([' ', ' ', '\n']));
  }

  #createRow() {
    const row = document.createElement('div');
    row.dataset.key = `k${this.#serial++}`;
    row.style.cssText = rowStyle(this.#random);
    const code = '<div style="width: 700px; height: 90px"></div>';
    const extra = this.#random.pick([
      '',
      '',
      '',
      '<textarea style="display: block; width: 90px; padding: 0; line-height: 20px" rows="1">one two three four five six</textarea>',
      `<pre style="margin: 0; width: 120px; height: 50px; overflow: auto">${code}</pre>`,
      '<details><summary>More</summary><div style="height: 60px"></div></details>',
    ]);
    row.innerHTML = `<span>${this.text(16)}</span>${extra}`;
    return row;
  }
}

function mount(row) {
  const field = row.querySelector('textarea');
  // In whole lines, since under a zoom `scrollHeight` is rounded by where the field happens to lie.
  if (field) field.style.height = `${20 * Math.round(field.scrollHeight / 20)}px`;
  return [row.offsetWidth, row.offsetHeight];
}
