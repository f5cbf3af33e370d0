import type { RequestDetails, RequestName } from '../../events.js';
import type { RequestId } from '../../feed/requests.js';
import type { EdgePacing } from '../../model/edge-pacing.js';

/** Somewhere that a page can be asked for: an edge, or a gap. */
export interface Pager {
  readonly name: RequestName;
  readonly id: RequestId;
  readonly pacing: EdgePacing;
  hasMore(): boolean;
  /** Whether it is within the load threshold. */
  isNear(): boolean;
  /** Changes when a page has come. */
  cursor(): string | undefined;
  detail(): RequestDetails<unknown>[RequestName];
}
