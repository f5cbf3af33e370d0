import { Listeners, type OwnWindow } from '../dom/listeners.js';
import type { Mutations } from '../dom/mutations.js';
import type { Items } from '../items/items.js';
import { Geometry } from '../model/geometry.js';
import { Motion } from '../model/motion.js';
import type { Settings } from '../model/settings.js';
import { AnchorWatcher } from './anchor/anchor-watcher.js';
import { Anchoring } from './anchor/anchoring.js';
import { Position } from './anchor/position.js';
import type { FrameClock } from './clock/frame-clock.js';
import { Layout, type PassOwner } from './layout.js';
import type { Plan } from './plan.js';
import { Block } from './rows/block.js';
import { Cover } from './rows/cover.js';
import { HorizontalOverflow } from './rows/horizontal-overflow.js';
import { InsertedChildren, type ExpectedView } from './rows/inserted-children.js';
import { Placement } from './rows/placement.js';
import { RowSlots } from './rows/row-slots.js';
import { Rows, type RenderedRow } from './rows/rows.js';
import { StaleRows } from './rows/stale-rows.js';
import { ScrollGoal } from './scroll/goal.js';
import { ScrollInput } from './scroll/input.js';
import { InsertedInView } from './scroll/inserted-in-view.js';
import { OffsetWriter } from './scroll/offset-writer.js';
import { Scrollers } from './scroll/scrollers.js';
import { Tracker } from './scroll/tracker.js';
import { ViewportReader } from './scroll/viewport.js';
import { isRendered, type Shell } from './shell.js';

export interface LayoutOwner extends PassOwner {
  /** The reader did something that may scroll. */
  readerActed(): void;
  rowLeaving(row: RenderedRow): void;
  /** Where the next pass will take the view, if it will not stay. */
  expectedView(): ExpectedView | undefined;
}

/** What the engine and the view use of the layout. */
export interface LayoutAssembly {
  readonly layout: Layout;
  readonly geometry: Geometry;
  readonly position: Position;
  readonly anchoring: Anchoring;
  readonly motion: Motion;
  readonly tracker: Tracker;
  readonly scrollers: Scrollers;
  readonly rows: Rows;
  readonly inserted: InsertedChildren;
  readonly insertedInView: InsertedInView;
  readonly block: Block;
  connect(window: OwnWindow): void;
  disconnect(): void;
  beginFrame(): void;
  /** Returns whether the host has a box to lay out in. */
  beginPass(): boolean;
  scrollPass(plan: Plan): boolean;
  /** Takes the settings that shape the rows, and reads the view. */
  prepare(settings: Readonly<Settings>, hasPlace: boolean): void;
}

/** Makes each piece of the layout from those above it, and passes the host's lifecycle on to them. */
export function assembleLayout(
  shell: Shell,
  items: Items,
  mutations: Mutations,
  clock: FrameClock,
  owner: LayoutOwner,
): LayoutAssembly {
  const { list } = items;
  const geometry = new Geometry(list);
  const goal = new ScrollGoal(list, geometry);
  const motion = new Motion(clock, () => goal.clear());
  const scrollers = new Scrollers(shell, geometry, clock);
  const slots = new RowSlots(shell, items);
  const rows = new Rows(items, slots, clock.sizes, (row) => owner.rowLeaving(row));
  const position = new Position(list, geometry, rows);
  const anchoring = new Anchoring(items, geometry, rows, position, motion);
  const viewport = new ViewportReader(shell, geometry, clock.sizes, scrollers, () => {
    position.pinAnchor();
    cover.expireEstimate();
  });
  const staleRows = new StaleRows(shell, geometry, rows, slots, motion, clock);
  const writer = new OffsetWriter(geometry, motion, clock);
  const block = new Block(shell, geometry, rows);
  const placement = new Placement(shell, geometry, rows, block, motion, writer, staleRows);
  const inserted = new InsertedChildren(shell, items, geometry, rows, slots, block, {
    lastFrame: () => position.frame,
    expectedView: () => owner.expectedView(),
    boxing: () => viewport.ensureFlow(),
    // WebKit scrolls to a focused element a moment later, unless the offset is written first.
    focused: () => motion.sustain(),
  });
  const overflow = new HorizontalOverflow(shell, geometry, rows);
  const cover = new Cover(shell, items, geometry, rows, motion, clock, inserted, overflow);
  const insertedInView = new InsertedInView(shell, geometry, inserted);
  const tracker = new Tracker(motion, goal, position, geometry, rows, insertedInView);
  const watcher = new AnchorWatcher(
    clock,
    () => anchoring.hasSlipped || (scrollers.isOuter && scrollers.current.hasResized),
  );
  const input = new ScrollInput(motion, clock, {
    acted() {
      tracker.expectMovement(scrollers.current);
      owner.readerActed();
    },
    scrolled() {
      if (!motion.isByReader) inserted.keepBoxes();
      // Telling our own write from a scroll reads the page, which is costly while changes wait for their pass.
      if (clock.isPassDue || !scrollers.current.takeOwnScroll()) clock.noteScroll();
    },
  });
  const layout = new Layout(
    { items, clock, motion, scrollers, viewport, tracker, position, anchoring, cover, placement },
    owner,
  );
  const listeners = new Listeners();
  mutations.subscribe((records) => {
    inserted.mutated(records);
    block.mutated(records);
  });

  return {
    ...{ layout, geometry, position, anchoring, motion, tracker },
    ...{ scrollers, rows, inserted, insertedInView, block },
    connect(window) {
      input.listenTo(scrollers.current.box);
      watcher.connect(window);
      inserted.connect();
      listeners.on(window, 'resize', () => {
        if (!scrollers.isOuter) return;
        scrollers.choice.expire();
        clock.request();
      });
    },
    disconnect() {
      listeners.clear();
      input.stop();
      scrollers.suspend();
      inserted.dismiss();
      watcher.rest();
    },
    beginFrame() {
      motion.countFrame();
      inserted.beginFrame();
      cover.beginFrame();
      watcher.watch(() => [...anchoring.heldPath, ...scrollers.ancestry]);
    },
    beginPass() {
      watcher.rest();
      if (scrollers.choice.fitsContent && clock.missesOuterResizes) AnchorWatcher.restAll();
      mutations.flush();
      if (isRendered(shell)) return true;
      scrollers.suspend();
      // From here on a zero height says that there is no box, and that no frame will come.
      clock.sizes.heightOf(shell.viewportProbe);
      return false;
    },
    scrollPass(plan) {
      watcher.rest();
      return layout.scrollPass(plan);
    },
    prepare(settings, hasPlace) {
      if (scrollers.update(settings, hasPlace)) {
        input.listenTo(scrollers.current.box);
        clock.sizes.reflow();
      }
      block.beginPass();
      overflow.read(!scrollers.isOuter);
      viewport.read();
      viewport.setColumns(settings.columns);
      const found = scrollers.current.takeFoundOffset?.();
      if (found) position.settleAt(found);
    },
  };
}
