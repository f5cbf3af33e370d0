import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { overlapOf } from '../../src/model/edit.ts';
import { ORDINALS } from '../../src/model/heights.ts';
import { ItemList } from '../../src/model/item-list.ts';
import { Lines } from '../../src/model/lines.ts';
import { updateList } from '../../src/model/list-update.ts';
import { sharedRuns } from '../../src/model/runs.ts';
import { check, readerOf } from '../support/model.js';

let nextKey = 0;
const fresh = (count) =>
  Array.from({ length: count }, () => ({
    key: `k${nextKey}`,
    kind: nextKey++ % 7 ? 'message' : 'sticky',
  }));

const [at, few] = [fc.nat(200), fc.nat(12)];
const edit = fc.oneof(
  fc
    .tuple(few, few, few, few)
    .map(([a, b, c, d]) => (items) => [
      ...fresh(a),
      ...items.slice(b, items.length - c),
      ...fresh(d),
    ]),
  fc.tuple(at, few, few).map(
    ([start, cut, add]) =>
      (items) =>
        items.toSpliced(start % (items.length + 1), cut, ...fresh(add)),
  ),
  at.map((start) => (items) => [
    ...items.slice(start % (items.length + 1)),
    ...items.slice(0, start % (items.length + 1)),
  ]),
  few.map((count) => (items) => [...items, ...fresh(count)]),
  few.map((count) => (items) => [...fresh(count), ...items]),
  at.map(
    (index) => (items) =>
      items.map((item, each) =>
        each === index % items.length ? { ...item, kind: 'sticky' } : item,
      ),
  ),
  fc.constant((items) => items.toReversed()),
  fc.constant((items) => items.map((item) => ({ ...item }))),
  few.map((count) => () => fresh(count)),
);
const steps = fc.array(
  fc.record({
    edit,
    measured: fc.array(fc.tuple(at, fc.nat(300))),
    eagerLimit: fc.constantFrom(0, 1000),
  }),
  { maxLength: 12 },
);
const origins = fc.constantFrom(ORDINALS / 2, 3, ORDINALS - 60);

/** Runs the steps, and calls `inspect` after each with the list and the plain array that it mirrors. */
function forEachUpdate(begin) {
  check(
    fc.property(steps, origins, (script, origin) => {
      const list = Object.assign(new ItemList(), { origin });
      const inspect = begin(list);
      let items = [];
      for (const { edit: change, measured, eagerLimit } of [
        { edit: () => fresh(40), measured: [], eagerLimit: 0 },
        ...script,
      ]) {
        const before = items;
        const known = new Map(
          before.flatMap((item, index) =>
            list.known(index) ? [[item.key, list.known(index)]] : [],
          ),
        );
        items = change(items);
        const reader = readerOf(items);
        const overlap = overlapOf(list, before, items, reader);
        const report = updateList(list, { length: items.length, reader, eagerLimit, ...overlap });
        for (const [index, extent] of items.length ? measured : [])
          list.setExtent(list.at(index % items.length), extent / 4);
        inspect({ items, before, known, report });
      }
    }),
  );
}

describe('ItemList, against a plain array', () => {
  it('has the same items, and each key that stays has the same entry', () => {
    forEachUpdate((list) => ({ items, known }) => {
      expect(items.map((_, index) => list.keyAt(index))).to.eql(items.map(({ key }) => key));
      items.forEach((item, index) => {
        if (!known.has(item.key) && index % 5) return;
        const entry = list.find(item.key);
        expect([
          list.indexOf(entry),
          entry.item === item,
          entry === (known.get(item.key) ?? entry),
        ]).to.eql([index, true, true]);
      });
      expect(list.duplicateKey).to.be.undefined;
    });
  });

  it('sums heights and finds offsets as a loop does', () => {
    forEachUpdate((list) => ({ items }) => {
      list.heights.reestimate();
      let offset = 0;
      items.forEach((_, index) => {
        const extent = list.known(index)?.extent ?? list.heights.estimate;
        expect(list.offsetOf(index)).to.be.closeTo(offset, 1e-6);
        if (extent) expect(list.indexAt(offset + extent / 2)).to.equal(index);
        offset += extent;
      });
      expect(list.totalExtent).to.be.closeTo(offset, 1e-6);
    });
  });

  it('reports what left, what is new at an end, and when no message is left', () => {
    forEachUpdate((list) => ({ items, before, known, report }) => {
      const messageKeys = (all) =>
        all.filter(({ kind }) => kind === 'message').map(({ key }) => key);
      const [old, now] = [messageKeys(before), messageKeys(items)];
      for (const entry of known.values())
        expect(report.removed.has(entry)).to.equal(!list.has(entry));
      if (old.length > 1 && !now.some((key) => old.includes(key)))
        expect(report.replaced).to.be.true;
      if (now.some((key) => known.has(key))) expect(report.replaced).to.be.false;
      if (old.every((key, index) => now[index] === key)) {
        expect(report.arrivals('bottom').map((index) => items[index].key)).to.eql(
          now.slice(old.length),
        );
      }
      for (let index = 0; index < items.length; index++) list.at(index);
    });
  });

  it('finds sections and grid lines as a scan does', () => {
    forEachUpdate((list) => {
      const finder = list.createFinder((kind) => kind === 'sticky');
      const lines = Object.assign(new Lines(list), { columns: 3 });
      return ({ items }) => {
        const starts = [];
        items.forEach(({ kind }, index) => {
          const start = starts.at(-1);
          const joins =
            kind === 'message' && items[index - 1]?.kind === 'message' && index - start < 3;
          starts.push(joins ? start : index);
        });
        for (const index of items.map((_, step) => (step * 17) % items.length)) {
          expect(finder.sectionStart(index)).to.equal(
            items.slice(0, index).findLastIndex(({ kind }) => kind === 'sticky') + 1,
          );
          expect([lines.start(index), lines.end(starts[index])]).to.eql([
            starts[index],
            starts.lastIndexOf(starts[index]) + 1,
          ]);
        }
      };
    });
  });
});

describe('sharedRuns', () => {
  it('gives only true runs, in order, even when values repeat', () => {
    const values = fc.array(fc.nat(3), { maxLength: 30 });
    check(
      fc.property(values, values, (before, after) => {
        let [oldEnd, newEnd] = [0, 0];
        for (const { from, to, length } of sharedRuns(before, before.length, after)) {
          expect(from >= oldEnd && to >= newEnd && length > 0).to.be.true;
          [oldEnd, newEnd] = [from + length, to + length];
          expect(before.slice(from, oldEnd))
            .to.have.lengthOf(length)
            .and.eql(after.slice(to, newEnd));
        }
      }),
    );
  });

  it('finds all that stays when only the ends change', () => {
    check(
      fc.property(few, few, few, few, (a, b, c, d) => {
        const before = fresh(100);
        const after = [...fresh(a), ...before.slice(b, 100 - c), ...fresh(d)];
        expect(sharedRuns(before, 100, after)).to.eql([{ from: b, to: a, length: 100 - b - c }]);
      }),
    );
  });
});
