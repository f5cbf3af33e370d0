import type { Feature, RenderedRow } from './feature.js';

type Hook = keyof Feature;

/** One feature's hook. None takes more arguments, and spreading them would cost more than most hooks do. */
type Call = (first?: unknown, second?: unknown) => unknown;

/**
 * Calls the features' hooks, in the order in which the features were added. One that throws stops
 * neither the others nor the pass.
 */
export class Hooks {
  readonly #features: Feature[] = [];
  /** Those whose exception has been reported. The next pass would likely bring the same again. */
  readonly #failed = new Set<Feature>();
  #byHook: Partial<Record<Hook, Call[]>> = {};

  add<Added extends Feature>(feature: Added): Added {
    this.#features.push(feature);
    this.#byHook = {};
    return feature;
  }

  tell<Name extends Hook>(hook: Name, ...given: Parameters<Required<Feature>[Name]>): void {
    for (const call of this.#callsOf(hook)) call(given[0], given[1]);
  }

  retains(row: RenderedRow): boolean {
    return this.#callsOf('retains').some((call) => call(row));
  }

  #callsOf(hook: Hook): Call[] {
    return (this.#byHook[hook] ??= this.#features
      .filter((feature) => hook in feature)
      .map((feature) => this.#guard(feature, (feature[hook] as Call).bind(feature))));
  }

  #guard(feature: Feature, call: Call): Call {
    return (first, second) => {
      try {
        return call(first, second);
      } catch (error) {
        if (!this.#failed.has(feature)) reportError(error);
        this.#failed.add(feature);
        return undefined;
      }
    };
  }
}
