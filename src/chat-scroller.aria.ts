import { HAS_LAYOUT } from './dom/platform.js';

/** The log is not live, because rows enter it as they scroll into range. */
const ARIA = { role: 'log', 'aria-live': 'off' };

/** Gives the host its role, with no attribute. Test DOMs have no internals, or broken ones. */
export function attachInternals(host: Partial<HTMLElement>): ElementInternals | undefined {
  const internals = HAS_LAYOUT ? host.attachInternals?.() : undefined;
  return internals && Object.assign(internals, { role: ARIA.role, ariaLive: ARIA['aria-live'] });
}

/** Does the same by attributes for Firefox before 119, whose internals have no ARIA. */
export function ensureAria(host: Element): void {
  if ('role' in ElementInternals.prototype) return;
  for (const [name, value] of Object.entries(ARIA)) {
    if (!host.hasAttribute(name)) host.setAttribute(name, value);
  }
}
