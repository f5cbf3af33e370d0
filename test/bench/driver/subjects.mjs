// What the benchmark can run. `data` lists the data sets that a subject runs on unless told
// otherwise, `variant` goes to its `open`, and an `optional` one runs only when it is named.
// One with a `slowdown` runs on a CPU that many times slower, and counts slow frames, not time.

const BOTH = ['chat', 'markdown'];
const PAGE = { scrollsPage: true };
const THROTTLED = { slowdown: 4, data: ['markdown'] };

const ours = (file, label, more) => ({ file, label, isOurs: true, ...more });
const items = (label, variant, more) => ours('items.js', label, { variant, ...more });
const virtua = { file: 'virtua.jsx', peer: 'virtua' };
const tanstack = { file: 'tanstack.jsx', peer: '@tanstack/react-virtual' };

export const SUBJECTS = {
  // It is told the heights of the newest rows only, and the thumb goes far past those.
  floor: { file: 'floor.js', label: 'floor', skips: 'drag' },
  items: items('`items`', {}, { data: BOTH }),
  node: items('`items`, Node rows', { returnsNode: true }),
  // Its `open` includes the paging, which is set-up.
  paged: items('`items`, paged in', { pageSize: 1000 }, { untimed: 'open' }),
  separators: items('`items`, separators', { separatorEvery: 200 }),
  million: items('`items`', {}, { size: 1_000_000, optional: true }),
  react: ours('react-list.jsx', 'React, `ChatList`', { data: BOTH }),
  range: ours('react-range.jsx', 'React, `render-range`', { data: BOTH, optional: true }),
  virtua: { ...virtua, label: 'virtua', data: BOTH },
  tanstack: { ...tanstack, label: 'TanStack', data: BOTH },
  virtuoso: { file: 'virtuoso.jsx', label: 'Virtuoso', peer: 'react-virtuoso', data: BOTH },
  vue: ours('vue-list.js', 'Vue, `ChatList`', { data: BOTH }),
  'virtua-vue': { file: 'virtua-vue.js', label: 'virtua, Vue', peer: 'virtua', data: BOTH },
  lit: { file: 'lit.js', label: 'Lit virtualizer', peer: '@lit-labs/virtualizer', optional: true },
  page: items('`items`, page', PAGE),
  'virtua-page': { ...virtua, label: 'virtua, page', variant: PAGE },
  'tanstack-page': { ...tanstack, label: 'TanStack, page', variant: PAGE },
  children: ours('children.js', 'children', { size: 10_000 }),
  'many-children': ours('children.js', 'children', { size: 100_000, optional: true }),
  loop: ours('react-loop.jsx', 'React, keyed loop', { size: 10_000 }),
  div: { file: 'div.js', label: 'plain `<div>`', size: 10_000 },
  throttled: items('`items`, throttled', {}, THROTTLED),
  'virtua-throttled': { ...virtua, label: 'virtua, throttled', ...THROTTLED },
};
