import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Geometry } from '../../src/model/geometry.ts';
import { ItemList } from '../../src/model/item-list.ts';
import { updateList } from '../../src/model/list-update.ts';
import { remainderOf } from '../../src/model/remainder.ts';
import { RenderWindow } from '../../src/model/render-window.ts';
import { MAX_RANGE, toContentOffset, toScrollOffset } from '../../src/model/scroll-scale.ts';
import { isWithin, parseThreshold } from '../../src/model/threshold.ts';
import { trimCount } from '../../src/model/trim.ts';
import { check, readerOf } from '../support/model.js';

const VIEW = 300;
const heights = fc.array(fc.integer({ min: 5, max: 200 }), { minLength: 70, maxLength: 200 });
const share = fc.nat(1000).map((count) => count / 1000);
const side = fc.constantFrom('top', 'bottom');
const sum = (values) => values.reduce((a, b) => a + b, 0);

function build(extents, at) {
  const list = new ItemList();
  const items = extents.map((_, key) => ({ key: String(key) }));
  updateList(list, { length: items.length, runs: [], reader: readerOf(items), eagerLimit: 0 });
  extents.forEach((extent, index) => list.setExtent(list.at(index), extent));
  const geometry = new Geometry(list);
  geometry.viewport = { ...geometry.viewport, height: VIEW };
  const offset = Math.round(at * (sum(extents) - VIEW));
  /** The indexes of the rows that reach into the view and `margin` around it. */
  const near = (margin) =>
    extents
      .map((_, index) => index)
      .filter((index) => {
        const top = sum(extents.slice(0, index)) - offset;
        return top + extents[index] > -margin && top < VIEW + margin;
      });
  return { list, geometry, offset, near };
}

describe('RenderWindow', () => {
  it('covers the view and the overscan from any earlier span, with at most a row to spare', () => {
    check(
      fc.property(
        heights,
        share,
        fc.nat(600),
        fc.nat(69),
        fc.nat(69),
        (extents, at, overscan, a, b) => {
          const { list, geometry, offset, near } = build(extents, at);
          const window = Object.assign(new RenderWindow(list, geometry), { overscan });
          const present = { from: Math.min(a, b), to: Math.max(a, b) + 1 };
          const { from, to } = window.trimmed(offset, window.next(offset, present, present));
          expect(from).to.equal(near(overscan)[0]);
          expect(to - 1 - near(overscan).at(-1)).to.be.within(0, 1);
        },
      ),
    );
  });
});

describe('A remainder', () => {
  it('is the rows and pixels beyond the view', () => {
    check(
      fc.property(heights, share, side, (extents, at, end) => {
        const { list, geometry, offset, near } = build(extents, at);
        const remainder = remainderOf(list, geometry, end, offset);
        const expected =
          end === 'top'
            ? [offset, near(0)[0]]
            : [sum(extents) - VIEW - offset, extents.length - 1 - near(0).at(-1)];
        expect([remainder.pixels, remainder.messages(Infinity)]).to.eql(expected);
      }),
    );
  });
});

describe('trimCount', () => {
  const thresholds = fc.constantFrom(undefined, '0', '700px', '12items', '25%').map(parseThreshold);

  it('never takes a visible row, more than the excess, or so many that a load would start', () => {
    check(
      fc.property(
        heights,
        share,
        side,
        fc.nat(150),
        thresholds,
        (extents, at, end, excess, threshold) => {
          const { list, geometry, offset, near } = build(extents, at);
          const spared = { from: near(0)[0], to: near(0).at(-1) + 1 };
          const wouldLoad = (_, remainder) => isWithin(threshold, remainder);
          const count = trimCount(list, geometry, end, { offset, excess, spared, wouldLoad });
          const free = end === 'top' ? spared.from : extents.length - spared.to;
          expect(count).to.be.at.most(Math.min(excess, free));
          expect(
            trimCount(list, geometry, end, { offset, excess, spared, wouldLoad: () => false }),
          ).to.equal(Math.min(excess, free));
          if (!count) return;
          const rest = build(end === 'top' ? extents.slice(count) : extents.slice(0, -count), 0);
          const restOffset = end === 'top' ? offset - sum(extents.slice(0, count)) : offset;
          expect(isWithin(threshold, remainderOf(rest.list, rest.geometry, end, restOffset))).to.be
            .false;
        },
      ),
    );
  });
});

describe('The scroll scale', () => {
  it('rises, fits the range, has an inverse, and is one to one at the ends', () => {
    check(
      fc.property(fc.integer({ min: 2000, max: 5e8 }), share, (travel, at) => {
        const scale = (offset) => toScrollOffset(offset, travel);
        const offset = at * travel;
        expect(scale(offset + 1)).to.be.above(scale(offset));
        expect(toContentOffset(scale(offset), travel)).to.be.closeTo(offset, 1e-3);
        expect([scale(1000), scale(travel), scale(travel) - scale(travel - 1000)]).to.eql([
          1000,
          Math.min(travel, MAX_RANGE),
          1000,
        ]);
      }),
    );
  });
});
