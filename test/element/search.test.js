import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { message } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  times,
  until,
  warningsOf,
} from '../support/checks.js';
import {
  addCompanion,
  conversation,
  find,
  highlighted,
  inEveryPairing,
  openWithText,
  partOf,
  saying,
} from '../support/companions.js';
import { click, press, type } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';

const NEEDLES = { 20: 'a needle', 150: 'Needle and NEEDLE', 280: 'the last needle' };

const currentKey = () =>
  highlighted('current')[0]?.startContainer.parentElement.closest('[data-key]').dataset.key;
const shown = (search) => partOf(search, 'count').textContent;

function isInView(app) {
  const { top, bottom } = app.edges(highlighted('current')[0]) ?? {};
  return top >= 0 && bottom <= app.height;
}

async function openSearch(rows = conversation(300, NEEDLES), properties) {
  const app = await openWithText({ rows });
  const search = addCompanion(app, 'search', properties);
  await search.updateComplete;
  return { app, search };
}

inEveryPairing('search', (open, { newestFirst }) => {
  it('starts at the newest match, and goes round both ways', async () => {
    const app = await open({ rows: conversation(300, NEEDLES) });
    const search = addCompanion(app, 'search');
    const places = [
      [20, 2],
      [150, 0],
      [150, 11],
      [280, 9],
    ];
    const expectAt = (index) => {
      const [row, offset] = places[index];
      expect([search.index, shown(search)]).to.eql([index, `${index + 1} of 4`]);
      expect([currentKey(), highlighted('current')[0].startOffset]).to.eql([
        app.rows[row].key,
        offset,
      ]);
      expect(isInView(app), 'in view').to.be.true;
    };
    await find(search, 'needle');
    let index = newestFirst ? 0 : 3;
    expectAt(index);
    for (const step of [1, 1, 1, 1, -1, -1]) {
      search[step > 0 ? 'next' : 'previous']();
      await paints(2);
      expectAt((index = (index + step + 4) % 4));
    }
    await find(search, '');
    expect([search.count, search.index, shown(search)]).to.eql([0, -1, '']);
    expect([...highlighted('match'), ...highlighted('current')]).to.be.empty;
  });

  it('shows a match deep in a tall message, with no other place painted first', async () => {
    const rows = conversation(300);
    const body = html`<div style="padding: 2500px 0 300px">a <b>nee</b>dle</div>`;
    rows[100] = message(saying('a needle', body));
    const app = await open({ rows });
    const search = addCompanion(app, 'search');
    const frames = await during(
      () => app.feed.following || isInView(app),
      () => find(search, 'needle'),
    );
    expect(frames).to.not.include(false);
    const { top, bottom } = app.edges(highlighted('current')[0]);
    expectPixels((top + bottom) / 2, app.height / 2, 'the middle of the match');
    expect(String(highlighted('current')[0])).to.equal('needle');
  });

  it('stays on its match, and still, as messages arrive, stream and leave', async () => {
    const app = await open({ rows: conversation(300, NEEDLES) });
    const search = addCompanion(app, 'search');
    const [first, middle, beside, far] = [20, 150, 151, 250].map((at) => app.rows[at].key);
    await find(search, 'needle');
    search[newestFirst ? 'next' : 'previous']();
    await paints(2);
    const { index } = search;
    await expectStill(app, middle, async () => {
      app.prepend(conversation(30, { 3: 'needle' }));
      await until(() => shown(search) === `${index + 2} of 5`);
      app.change(far, saying('needle needle'));
      await until(() => search.count === 7);
      app.change(beside, saying('nee'));
      await nextPaint();
      app.change(beside, saying('needles'));
      app.change(middle, saying('Needle and NEEDLE!'));
      await until(() => search.count === 8 && highlighted('match').length === 3);
      app.remove(first, far);
      await until(() => shown(search) === `${index + 1} of 5`);
    });
    expect(currentKey()).to.equal(middle);
    app.remove(middle);
    await until(() => search.count === 3 && search.index >= 0);
  });

  it('stops following at a match near the end, and resumes if it is cleared at the end', async () => {
    const at = newestFirst ? 2 : 297;
    const app = await open({ rows: conversation(300, { [at]: 'a needle' }) });
    const { key } = app.rows[at];
    const search = addCompanion(app, 'search');
    const arrive = (count) => frameByFrame(times(count, () => app.addNewer(conversation(1))));
    await find(search, 'needle');
    expect(app.feed.following, 'following at the match').to.be.false;
    await find(search, '');
    await expectAtEnd(app, () => arrive(1));
    await find(search, 'needle');
    await expectStill(app, key, async () => {
      await arrive(12);
      await find(search, '');
      await arrive(1);
    });
  });

  it('highlights rows as they are scrolled to, and no separator', async () => {
    const rows = conversation(300);
    rows[101] = message({ ...saying('line'), kind: 'separator' });
    const app = await open({ rows });
    const search = addCompanion(app, 'search');
    await find(search, 'line');
    expect(search.count).to.equal(299);
    await app.readAt(100);
    const keys = highlighted('match').map(
      ({ startContainer }) => startContainer.parentElement.closest('[data-key]').dataset.key,
    );
    expect(keys).to.include.members(app.feed.visibleKeys).and.not.include(rows[101].key);
  });

  it('goes through a server’s results, and asks for those that are not loaded', async () => {
    const all = conversation(600, { 50: 'a needle', 300: 'a pin', 550: 'a needle' });
    const app = await open({ rows: newestFirst ? all.slice(0, 100) : all.slice(500) });
    const search = addCompanion(app, 'search');
    const asked = app.on('load-around', ({ detail }) => {
      const at = all.findIndex(({ key }) => key === detail.key);
      app.set(all.slice(at - 50, at + 50));
    });
    const keys = [50, 300, 550].map((at) => all[at].key);
    search.addEventListener('query-change', () => (search.results = keys));
    await find(search, 'needle');
    expect([shown(search), currentKey()]).to.eql(
      newestFirst ? ['1 of 3', keys[0]] : ['3 of 3', keys[2]],
    );
    expect(String(highlighted('current')[0])).to.equal('needle');
    search[newestFirst ? 'next' : 'previous']();
    await until(() => String(highlighted('current')[0]).trim() === 'a pin' && isInView(app));
    expect(asked.map(({ key }) => key)).to.eql([keys[1]]);
    expect(shown(search)).to.equal('2 of 3');
  });
});

describe('what search takes for a match', () => {
  const CASES = [
    ['Café CAFE cafe\u0301', 'café', ['Café', 'CAFE', 'cafe\u0301']],
    ['Straße STRASSE STRAẞE', 'strasse', ['Straße', 'STRASSE', 'STRAẞE']],
    ['ΟΔΟΣ οδός', 'οδοσ', ['ΟΔΟΣ', 'οδός']],
    ['İstanbul', 'istanbul', ['İstanbul']],
    ['Ёлка', 'елка', ['Ёлка']],
    ['Łódź', 'lodz', ['Łódź']],
    ['مَرْحَبًا', 'مرحبا', ['مَرْحَبًا']],
    ['שָׁלוֹם', 'שלום', ['שָׁלוֹם']],
    ['काम कम', 'कम', ['कम']],
    ['がか ｶ', 'か', ['か']],
    ['한국 하나', '하', ['하']],
    ['東京ＡＢ', '京ab', ['京ＡＢ']],
    ['👍🏽 👎 👍', '👍', ['👍🏽', '👍']],
    ['👍🏽 👍🏿', '👍🏿', ['👍🏿']],
    ['❤️ 👩‍💻 ﬁn x', 'x', ['x']],
    ['it’s', "it's", ['it’s']],
    ['a.c abc (a+', 'a.c', ['a.c']],
    ['x [(\\*+ y', '[(\\*+', ['[(\\*+']],
    ['aaaa', 'aa', ['aa', 'aa']],
    ['one \n  two', 'one two', ['one \n  two']],
    ['a b', ' ', []],
    ['é', '\u0301', []],
    [
      html`un<b>believ<i>a</i></b
        >ble`,
      'unbelievable',
      ['unbelievable'],
    ],
    [html`caf<b>e</b>${'\u0301'}s`, 'cafés', ['cafe\u0301s']],
    [
      html`<p>foot</p>
        <p>ball</p>`,
      'football',
      [],
    ],
    [
      html`<span hidden>word</span
        ><style>
          word {
          }</style
        >word`,
      'word',
      ['word'],
    ],
  ];

  it('is plain text, whatever its case, accents and inline elements', async () => {
    const { app, search } = await openSearch([]);
    for (const [body, query, matches] of CASES) {
      app.set([message({ body })]);
      await find(search, query);
      expect(highlighted('match').map(String), query).to.eql(matches);
      expect(search.count, query).to.equal(matches.length);
    }
  });

  const OPTION_CASES = {
    'match-case': [
      ['Café cafe CAFE', 'Cafe', ['Café']],
      ['łódź Łódź', 'lodz', ['łódź']],
    ],
    'whole-word': [
      ['cat concat cats Cat. cat_1 cat.js', 'cat', ['cat', 'Cat', 'cat']],
      ['ba a a', 'a a', ['a a']],
      ['кот котёнок скот', 'кот', ['кот']],
      ['cafés café', 'cafe', ['café']],
      ['कमी कम', 'कम', ['कम']],
      ['c++ abc++', 'c++', ['c++']],
      ['𐐀𐐁 𐐁', '𐐁', ['𐐁']],
      ['我喜欢北京', '北京', ['北京']],
      ['我喜欢北京', '欢', []],
      ['用Python写', 'python', ['Python']],
      ['私はパンダが好き', 'パンダ', ['パンダ']],
      ['ฉันดื่มน้ำทุกวัน', 'ดื่ม', ['ดื่ม']],
      [html`<b>cat</b>s <i>cat</i>`, 'cat', ['cat']],
    ],
  };

  for (const [attribute, cases] of Object.entries(OPTION_CASES)) {
    it(`is narrower with ${attribute}`, async () => {
      const { app, search } = await openSearch([]);
      search.setAttribute(attribute, '');
      for (const [body, query, matches] of cases) {
        app.set([message({ body })]);
        await find(search, query);
        expect(highlighted('match').map(String), query).to.eql(matches);
        expect(search.count, query).to.equal(matches.length);
      }
    });
  }

  it('is counted again when an option changes', async () => {
    const { search } = await openSearch();
    await find(search, 'NEEDLE');
    search.matchCase = true;
    expect(search.searching).to.be.true;
    await until(() => shown(search) === '1 of 1');
    search.matchCase = 'false';
    await until(() => shown(search) === '4 of 4');
  });

  it('is what a pattern finds, or else the query is invalid', async () => {
    const rows = conversation(3, { 1: 'Café 404 👍 500' });
    const { search } = await openSearch(rows, { pattern: (query) => new RegExp(query, 'uy') });
    const input = partOf(search, 'input');
    const cases = {
      '\\d{3}': ['404', '500'],
      '^C.*é': ['Café'],
      '0$': ['0'],
      cafe: [],
      '5*': ['5'],
    };
    await find(search, '(');
    expect([shown(search), search.count]).to.eql(['Invalid query', 0]);
    expect([input.getAttribute('aria-invalid'), input.validity.valid]).to.eql(['true', false]);
    for (const [query, matches] of Object.entries(cases)) {
      await find(search, query);
      expect(highlighted('match').map(String), query).to.eql(matches);
      expect([search.count, input.validity.valid], query).to.eql([matches.length, true]);
    }
    search.pattern = null;
    await until(() => shown(search) === 'No matches');
    expect(() => (search.pattern = /a/)).to.throw(TypeError, 'pattern must be a function');
    expect((await warningsOf(() => (search.pattern = String))).join()).to.include('a RegExp');
  });

  it('stays the current one when a new pattern gives the same expression', async () => {
    const { search } = await openSearch(undefined, { pattern: (query) => RegExp(query, 'i') });
    await find(search, 'needle');
    search.previous();
    search.pattern = (query) => RegExp(query, 'i');
    await paints(2);
    expect(shown(search)).to.equal('3 of 4');
  });

  it('includes a row’s shadow tree, as that changes', async () => {
    const host = document.createElement('span');
    const root = host.attachShadow({ mode: 'open' });
    root.append('a needle');
    const { search } = await openSearch([message({ body: host })]);
    await find(search, 'needle');
    root.firstChild.appendData(', a needle');
    await until(() => search.count === 2 && highlighted('match').length === 2);
  });
});

describe('the search element', () => {
  it('takes typing, Enter, Shift+Enter, its buttons and Escape, and changes no row', async () => {
    const { app, search } = await openSearch();
    const markup = app.feed.innerHTML;
    const queries = [];
    search.addEventListener('query-change', ({ detail }) => queries.push(detail.query));
    await click(partOf(search, 'input'));
    await type('nee');
    await until(() => shown(search) === '4 of 4');
    const steps = [
      [() => press('Enter'), '1 of 4'],
      [() => press('Shift+Enter'), '4 of 4'],
      [() => click(partOf(search, 'previous')), '3 of 4'],
      [() => click(partOf(search, 'next')), '4 of 4'],
    ];
    for (const [act, text] of steps) {
      await act();
      await until(() => shown(search) === text, text);
    }
    expect(app.feed.innerHTML).to.equal(markup);
    await press('Escape');
    await until(() => partOf(search, 'input').value === '');
    expect(queries).to.eql(['n', 'ne', 'nee', '']);
  });

  it('takes the first Ctrl+F for the feed that has the focus, and leaves the second', async () => {
    const one = await openSearch(undefined, { shortcut: true });
    const two = await openSearch(undefined, { shortcut: true });
    // Not a real key, which would leave the browser's find bar open.
    const isTaken = (modifier = 'ctrlKey') => {
      const init = { key: 'f', [modifier]: true, bubbles: true, composed: true, cancelable: true };
      return !document.activeElement.dispatchEvent(new KeyboardEvent('keydown', init));
    };
    two.app.feed.focus();
    expect([isTaken(), document.activeElement === two.search, isTaken()]).to.eql([
      true,
      true,
      false,
    ]);
    await press('Escape');
    expect(document.activeElement === two.app.feed, 'the focus is back').to.be.true;
    two.app.feed.blur();
    one.search.hidden = true;
    expect([isTaken('metaKey'), document.activeElement === two.search]).to.eql([true, true]);
    two.search.remove();
    await two.search.updateComplete;
    expect(isTaken()).to.be.false;
  });

  it('leaves the app’s own jump alone when it is cleared', async () => {
    const { app, search } = await openSearch(conversation(300, { 298: 'needle' }));
    await find(search, 'needle');
    const jump = app.feed.scrollToItem(app.rows[50].key);
    search.query = '';
    expect(await jump).to.be.true;
    expectPixels(app.top(app.rows[50].key), 0);
  });

  it('lets the feed follow again when it is removed', async () => {
    const { app, search } = await openSearch(conversation(300, { 298: 'needle' }));
    await find(search, 'needle');
    expect(app.feed.following).to.be.false;
    search.remove();
    await until(() => app.feed.following);
  });

  it('shares the highlights with another search', async () => {
    const one = await openSearch(conversation(3, { 1: 'needle' }));
    const two = await openSearch(conversation(3, { 1: 'pin' }));
    await find(one.search, 'needle');
    await find(two.search, 'pin');
    expect(highlighted('current').map(String)).to.have.members(['needle', 'pin']);
    one.search.remove();
    await nextPaint();
    expect(highlighted('match').map(String)).to.eql(['pin']);
  });

  it('finds a feed that comes later, is defined later or is replaced', async () => {
    const { app, search } = await openSearch([], { feed: null, for: 'later', query: 'pin' });
    const add = (tag, text) => {
      const feed = Object.assign(document.createElement(tag), { id: 'later' });
      feed.innerHTML = `<p>${text}</p>`;
      return app.frame.appendChild(feed);
    };
    const first = add('later-feed', 'pin');
    await nextPaint();
    expect(search.count).to.equal(0);
    app.feed.constructor.define('later-feed');
    await until(() => search.count === 1);
    first.remove();
    add('chat-scroller', 'pin pin');
    await until(() => shown(search) === '2 of 2');
  });

  it('goes to a match in the first page, but not to one that arrives later', async () => {
    const { app, search } = await openSearch([], { query: 'needle' });
    app.set(conversation(300, { 20: 'needle' }));
    await until(() => isInView(app));
    await find(search, 'pin');
    expect(shown(search)).to.equal('No matches');
    await expectStill(app, app.middle, async () => {
      app.append(conversation(1, { 0: 'pin' }));
      await until(() => shown(search) === '1 of 1');
    });
  });

  it('goes to a match in a feed that an ancestor scrolls', async () => {
    const app = await openWithText({
      rows: conversation(300, { 100: 'needle' }),
      attributes: { scroller: 'ancestor' },
      style: 'height: auto',
      frameStyle: 'height: 300px; overflow: auto',
    });
    await find(addCompanion(app, 'search'), 'needle');
    const [match, view] = [highlighted('current')[0], app.frame].map((each) =>
      each.getBoundingClientRect(),
    );
    expectPixels(match.top + match.height / 2, view.top + view.height / 2);
  });

  it('reads strings, and fields named text, where there is no itemText', async () => {
    const app = await openWithText({ way: 'renderItem', rows: conversation(300, NEEDLES) });
    app.feed.itemText = null;
    const search = addCompanion(app, 'search');
    await find(search, 'needle');
    expect(search.count).to.equal(4);
    const items = app.rows.slice(0, 100).map(({ text }) => text);
    Object.assign(app.feed, { items, itemKey: null, renderItem: String });
    await until(() => search.count === 1);
  });

  it('scrolls a block of code to the match', async () => {
    const body = html`<pre style="overflow: auto">
${'wide '.repeat(200)}needle${' wide'.repeat(200)}</pre>`;
    const { app, search } = await openSearch([message({ body })]);
    await find(search, 'needle');
    const [match, view] = [highlighted('current')[0], app.feed].map((each) =>
      each.getBoundingClientRect(),
    );
    expect(match.left).to.be.within(view.left, view.right - match.width);
  });

  it('counts a long list in several tasks, and then reads only what is new', async () => {
    const app = await openWithText({ way: 'renderItem', rows: [] });
    let reads = 0;
    Object.assign(app.feed, { itemKey: String, itemKind: null, renderItem: (id) => `row ${id}` });
    app.feed.itemText = (id) => `row ${(reads++, id)}`;
    app.feed.items = Array.from({ length: 500_000 }, (_, id) => id);
    const search = addCompanion(app, 'search', { query: 'row' });
    await search.updateComplete;
    expect(reads).to.be.within(1, 499_999);
    await until(() => !search.searching);
    expect(search.count).to.equal(500_000);
    reads = 0;
    app.feed.items = [-2, -1, ...app.feed.items, 500_000];
    await until(() => search.count === 500_003);
    expect(search.index).to.equal(500_001);
    expect(reads).to.be.below(10_000);
  });

  it('drops results when the query changes, and searches by itself without them', async () => {
    const { app, search } = await openSearch();
    search.results = [app.rows[5].key];
    await until(() => app.feed.visibleKeys.includes(app.rows[5].key));
    search.query = 'needle';
    await nextPaint();
    expect([search.count, search.searching, shown(search)]).to.eql([0, true, '']);
    search.results = null;
    await until(() => shown(search) === '4 of 4' && isInView(app));
  });

  it('counts and jumps in a browser without highlights', async () => {
    const { Highlight } = window;
    // Once the read is hot, WebKit does not see a mere assignment.
    delete window.Highlight;
    try {
      const { app, search } = await openSearch();
      await find(search, 'needle');
      search.next();
      await until(() => app.feed.visibleKeys.includes(app.rows[20].key));
      await until(() => app.element(app.rows[20].key).getAnimations().length === 1);
    } finally {
      window.Highlight = Highlight;
    }
  });

  it('takes labels, and names bad input', async () => {
    const labels = { count: (position, count) => `${position}/${count}`, search: '<b>', next: 3 };
    const { app, search } = await openSearch(undefined, { labels });
    await find(search, 'needle');
    expect([shown(search), partOf(search, 'input').placeholder, search.labels.next]).to.eql([
      '4/4',
      '<b>',
      'Next match',
    ]);
    expect(() => (search.results = 'm1')).to.throw(TypeError, 'results must be an array');
    expect(() => (search.feed = 'feed')).to.throw(TypeError, 'feed must be an element');
    const warnings = await warningsOf(() => ((search.feed = app.frame), nextPaint()));
    expect(warnings.join()).to.include('is a <div>');
  });
});
