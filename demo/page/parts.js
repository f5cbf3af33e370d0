/* global create */

// The markup that the demo pages share, as tags that fill themselves in. This script is not
// deferred, so they are complete in the first frame and before any page script looks for them.

const SITE_ROOT = new URL('../../', document.currentScript.src);

const DEMOS = {
  Chat: 'index.html',
  Assistant: 'demo/assistant/index.html',
  Million: 'demo/million/index.html',
  Blog: 'demo/blog/index.html',
  Photos: 'demo/photos/index.html',
  Log: 'demo/log/index.html',
};

const DELAYS = {
  0: 'None',
  50: '50 ms',
  300: '300 ms',
  1000: '1 second',
  3000: '3 seconds',
  60000: 'A minute',
};

/** Defines a tag whose children are what `render` makes of its data attributes. */
function definePart(tag, render) {
  customElements.define(
    tag,
    class extends HTMLElement {
      connectedCallback() {
        this.replaceChildren(...render(this.dataset));
      }
    },
  );
}

definePart('demo-header', ({ current }) => {
  const links = Object.entries(DEMOS).map(([name, path]) => {
    const mark = name === current && { 'aria-current': 'page' };
    return create('a', { href: new URL(path, SITE_ROOT), ...mark }, name);
  });
  const button = (text, attributes) =>
    create('button', { class: 'button', type: 'button', ...attributes }, text);
  return [
    create(
      'header',
      { class: 'top' },
      create('span', { class: 'brand' }, '<chat-scroller>'),
      create('nav', { 'aria-label': 'Demos' }, ...links),
      button('Dark', { id: 'theme', 'aria-pressed': false }),
      button('Controls', { popovertarget: 'panel' }),
    ),
  ];
});

// Each data attribute labels the figure with that id.
definePart('demo-readout', (labels) => {
  const figures = Object.entries({
    loaded: 'messages loaded',
    rendered: 'rows rendered',
    ...labels,
  });
  const figure = ([id, label]) =>
    create('div', {}, create('dt', {}, label), create('dd', { id }, '0'));
  return [create('dl', { class: 'readout' }, ...figures.map(figure))];
});

definePart('demo-network-controls', () => {
  const options = Object.entries(DELAYS).map(([value, text]) =>
    create('option', { value, ...(value === '300' && { selected: '' }) }, text),
  );
  return [
    create('label', {}, 'Delay', create('select', { name: 'delay' }, ...options)),
    create('label', {}, 'Make loads fail', create('input', { type: 'checkbox', name: 'fail' })),
  ];
});
