import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { overlapOf, SKIMMED, WATCHED } from '../../src/model/edit.ts';
import { ItemList } from '../../src/model/item-list.ts';
import { updateList } from '../../src/model/list-update.ts';
import { check, readerOf } from '../support/model.js';

const PAGE = 1000;

let nextKey = 0;
const fresh = (count) => Array.from({ length: count }, () => ({ key: `k${nextKey++}` }));
const edited = (items, index, change) => items.with(index, { ...items.at(index), ...change });
const withToken = (items) => edited(items, -1);
const isSticky = (kind) => kind === 'sticky';

/** A list and the array that it mirrors. `reads` counts every look at an item of any array. */
class Mirror {
  list = new ItemList();
  items = [];
  rows = [];
  reads = 0;

  /** Gives the items a page at a time, so that each has an entry, and measures them all. */
  static paged(size) {
    const mirror = new Mirror();
    while (mirror.items.length < size) mirror.show([...fresh(PAGE), ...mirror.items]);
    for (const entry of mirror.list.entries) mirror.list.setExtent(entry, 20);
    return mirror;
  }

  show(items) {
    const [before, after] = [this.#counted(this.items), this.#counted(items)];
    const reader = readerOf(after);
    const overlap = overlapOf(this.list, before, after, reader, this.rows);
    this.items = items;
    return updateList(this.list, { length: items.length, reader, eagerLimit: PAGE, ...overlap });
  }

  #counted(items) {
    return new Proxy(items, { get: (_, name) => (this.reads++, items[name]) });
  }
}

describe('the work of an update to a long list', () => {
  const SIZE = 60_000;
  const changes = {
    'a token': withToken,
    'an append': (items) => [...items, ...fresh(1)],
    'a prepend': (items) => [...fresh(50), ...items],
    'an edit near the end': (items) => edited(items, -4),
    'dropping the oldest and appending': (items) => [...items.slice(20), ...fresh(20)],
    'dropping the last and prepending': (items) => [...fresh(20), ...items.slice(0, -20)],
    'dropping the oldest during a stream': (items) => withToken(items.slice(20)),
  };

  function expectBoundedReads(mirror, limit, look) {
    for (const [name, change] of Object.entries(changes)) {
      mirror.rows = [6, 5, 4, 3, 2, 1].map((back) => mirror.list.at(mirror.items.length - back));
      look?.();
      mirror.reads = 0;
      mirror.show(change(mirror.items));
      look?.();
      expect(mirror.reads, name).to.be.below(limit);
    }
  }

  it('is bounded when the list was given at once', () => {
    const mirror = new Mirror();
    mirror.show(fresh(SIZE));
    expectBoundedReads(mirror, 3 * WATCHED);
  });

  it('is bounded when the list was paged in and measured', () => {
    expectBoundedReads(Mirror.paged(SIZE), 4 * WATCHED);
  });

  it('is bounded when the whole list was searched for a sticky item', () => {
    const mirror = new Mirror();
    const finder = mirror.list.createFinder(isSticky);
    mirror.show(fresh(SIZE).map((item, at) => (at % 200 ? item : { ...item, kind: 'separator' })));
    const look = () => finder.sectionStart(mirror.items.length);
    expectBoundedReads(mirror, 3 * WATCHED + 2 * SKIMMED, look);
  });
});

describe('a change far from the entries that were last read', () => {
  const SIZE = 3 * WATCHED;
  const FAR = SIZE - 500;
  /** One item goes and a separator comes further on, so nothing else moves. */
  const withMove = (items) =>
    items.toSpliced(FAR, 1).toSpliced(FAR + 9, 0, { ...fresh(1)[0], kind: 'separator' });

  it('is reported and counted at once when it comes alone', () => {
    const mirror = Mirror.paged(SIZE);
    const gone = mirror.list.known(FAR);
    expect([...mirror.show(withMove(mirror.items)).removed.keys()]).to.eql([gone]);
    expect(mirror.list.messageCount).to.equal(SIZE - 1);
  });

  for (const [name, hold] of Object.entries({
    rendered: (mirror, entry) => (mirror.rows = [entry]),
    held: (mirror, entry) => mirror.list.holders.push(() => [entry]),
  })) {
    it(`is reported at once along with a token, for an entry that is ${name}`, () => {
      const mirror = Mirror.paged(SIZE);
      const gone = mirror.list.known(FAR);
      hold(mirror, gone);
      expect(mirror.show(withToken(withMove(mirror.items))).removed.has(gone)).to.be.true;
    });
  }

  it('moves nothing by being read, and never gives an entry to another key', () => {
    const mirror = Mirror.paged(SIZE);
    const { list } = mirror;
    const [gone, key] = [list.known(FAR), list.keyAt(FAR)];
    mirror.show(withToken(withMove(mirror.items)));
    const total = list.totalExtent;
    expect(list.at(FAR).item).to.equal(mirror.items[FAR]);
    expect([list.totalExtent, list.has(gone), gone.key]).to.eql([total, false, key]);
  });

  for (const [name, distance, along, isRead] of [
    ['alone', 2 * SKIMMED, (items) => items],
    ['along with a token, within reach', SKIMMED / 2, withToken],
    ['along with a token, once it is read', 2 * SKIMMED, withToken, true],
  ]) {
    it(`finds an item that became sticky ${name}`, () => {
      const mirror = new Mirror();
      const finder = mirror.list.createFinder(isSticky);
      const size = 3 * SKIMMED;
      mirror.show(fresh(size));
      expect(finder.sectionStart(size)).to.equal(0);
      mirror.show(along(edited(mirror.items, size - distance, { kind: 'sticky' })));
      if (isRead) mirror.list.at(size - distance);
      expect(finder.sectionStart(size)).to.equal(size - distance + 1);
    });
  }

  it('never shows in what the list gives out, whatever else the update does', () => {
    const place = fc.nat(SIZE - 200);
    const far = fc.oneof(
      place.map((at) => (items) => edited(items, at)),
      place.map((at) => (items) => edited(items, at, { kind: 'separator' })),
      place.map((at) => (items) => items.with(at, fresh(1)[0])),
      place.map((at) => (items) => items.toSpliced(at, 1)),
      place.map((at) => (items) => items.toSpliced(at, 1).toSpliced(at + 30, 0, items[at])),
    );
    const near = fc.constantFrom(
      withToken,
      (items) => [...items, ...fresh(3)],
      (items) => [...items.slice(5), ...fresh(5)],
      (items) => [...fresh(5), ...items.slice(0, -5)],
    );
    const script = fc.array(fc.tuple(far, near, place), { minLength: 1, maxLength: 4 });
    check(
      fc.property(script, (steps) => {
        const mirror = Mirror.paged(SIZE);
        const { list } = mirror;
        for (const [farChange, nearChange, at] of steps) {
          const before = mirror.items;
          mirror.show(nearChange(farChange(before)));
          const keys = mirror.items.map(({ key }) => key);
          const changed = before.findIndex(({ key }, index) => index > 5 && key !== keys[index]);
          for (const { key } of [before[at], before.at(changed)]) {
            const entry = list.find(key);
            expect(entry ? list.indexOf(entry) : -1).to.equal(keys.indexOf(key));
          }
        }
        const isRight = (item, index) =>
          list.keyAt(index) === item.key &&
          list.kindAt(index) === (item.kind ?? 'message') &&
          list.at(index).item === item;
        expect(mirror.items.every(isRight)).to.be.true;
        expect(list.messageCount).to.equal(mirror.items.filter(({ kind }) => !kind).length);
        expect(list.duplicateKey).to.be.undefined;
      }),
    );
  });
});
