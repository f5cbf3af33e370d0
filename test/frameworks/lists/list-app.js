// The element tests' app, with a framework's component in place of the bare tag.
import { App, messages } from '../../support/app.js';
import { until } from '../../support/checks.js';
import { paints } from '../../support/paint.js';

const opened = new Set();

/** What the page has warned of during the test. Any that a test does not take out fails it. */
export const complaints = [];

for (const level of ['warn', 'error']) {
  console[level] = (...values) => complaints.push(values.map(String).join(' '));
}

afterEach(function () {
  for (const app of opened) app.unmount();
  const all = complaints.splice(0);
  if (all.length > 0) this.test.error(new Error(`The page complained:\n${all.join('\n')}`));
});

export class ListApp extends App {
  /** `build` names a file of dist. `props` are those of its app, in apps/row.js. */
  constructor({ build, ...mode }, { rows = messages(200), list, ...props } = {}) {
    super({ rows: [], way: 'ChatList', newestFirst: list?.newestFirst });
    this.feed.remove();
    this.build = build;
    this.mode = mode;
    this.rows = rows;
    this.props = {
      ...props,
      list: { itemKey: ({ key }) => key, style: { height: '400px' }, ...list },
    };
  }

  get currentProps() {
    const { asChildren, list, ...props } = this.props;
    return asChildren
      ? { ...props, list, plain: this.rows }
      : { ...props, list: { ...list, items: this.rows } };
  }

  async mount(mode) {
    const { mount } = await import(`./dist/${this.build}.js`);
    this.root = await mount(this.frame, this.currentProps, { ...this.mode, ...mode });
    opened.add(this);
    this.findFeed();
  }

  findFeed() {
    this.feed = this.box = this.frame.querySelector('chat-scroller');
  }

  unmount() {
    opened.delete(this);
    this.root.unmount();
  }

  set(rows) {
    this.rows = rows;
    this.root?.[this.updatesBy ?? 'update'](this.currentProps);
  }

  /** Changes props of the list, and with `more`, those of the app around it. */
  configure(list, more) {
    this.props = { ...this.props, ...more, list: { ...this.props.list, ...list } };
    this.set(this.rows);
  }

  text(key) {
    return this.element(key)?.querySelector('.text');
  }

  /** Waits until the element has the present rows, for an update that the framework may put off. */
  taken() {
    return until(() => this.feed.items === this.rows);
  }
}

export async function openList(subject, options) {
  const app = new ListApp(subject, options);
  await app.mount();
  await paints(2);
  return app;
}
