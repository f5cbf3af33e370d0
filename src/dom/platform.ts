/** False on a server, even one where Lit has put a stand-in for `document`. */
export const HAS_DOM = !!(globalThis.document as Document | undefined)?.defaultView;

/** False in test DOMs such as jsdom too. They imitate observers and animations, but not this. */
export const HAS_LAYOUT = 'VisualViewport' in globalThis;

/** The set behind `:state()`, unless there is none, or it takes only names with dashes. */
export function usableStates(internals: ElementInternals | undefined): CustomStateSet | undefined {
  try {
    // eslint-disable-next-line project/supported-browsers -- The catch is for those without.
    const states = internals?.states;
    states?.add('empty');
    states?.delete('empty');
    return states;
  } catch {
    return undefined;
  }
}
