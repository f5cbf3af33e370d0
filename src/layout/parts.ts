import type { Items } from '../items/items.js';
import type { Geometry } from '../model/geometry.js';
import type { ItemList } from '../model/item-list.js';
import type { FrameClock } from './frame-clock.js';
import type { Sight } from './frame.js';
import type { Motion } from './motion.js';
import type { Newcomers } from './newcomers.js';
import type { Placement } from './placement.js';
import type { Position } from './position.js';
import type { RowSlots } from './row-slots.js';
import type { Rows } from './rows.js';
import type { Scroller } from './scrollers/scroller.js';
import type { Shell } from './shell.js';
import type { ViewportReader } from './viewport.js';

/** The parts of the layout, as they see each other. None may be read in a part's constructor. */
export interface Parts {
  readonly host: HTMLElement;
  readonly shell: Shell;
  readonly clock: FrameClock;
  readonly items: Items;
  readonly list: ItemList;
  readonly geometry: Geometry;
  readonly position: Position;
  readonly rows: Rows;
  readonly slots: RowSlots;
  readonly newcomers: Newcomers;
  readonly placement: Placement;
  readonly scroller: Scroller;
  /** Whether the content sets the host's height. */
  readonly fitsContent: boolean;
  readonly motion: Motion;
  readonly viewportReader: ViewportReader;
  readonly sight: Sight;
}
