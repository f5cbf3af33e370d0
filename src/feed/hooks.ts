import type { Feature, RenderedRow } from './feature.js';

type Hook = keyof Feature;

/**
 * Calls the features' hooks, in the order in which the features were added. One that throws stops
 * neither the others nor the pass.
 */
export class Hooks {
  readonly #features: Feature[] = [];
  /** Those whose exception has been reported. The next pass would likely bring the same again. */
  readonly #failed = new Set<Feature>();
  #byHook: Partial<Record<Hook, Feature[]>> = {};

  add<Added extends Feature>(feature: Added): Added {
    this.#features.push(feature);
    this.#byHook = {};
    return feature;
  }

  tell<Name extends Hook>(hook: Name, ...given: Parameters<Required<Feature>[Name]>): void {
    for (const feature of this.#having(hook)) this.#call(feature, hook, given);
  }

  retains(row: RenderedRow): boolean {
    return this.#having('retains').some((feature) => this.#call(feature, 'retains', [row]));
  }

  #call(feature: Feature, hook: Hook, given: unknown[]): unknown {
    try {
      return (feature[hook] as (...given: unknown[]) => unknown)(...given);
    } catch (error) {
      if (!this.#failed.has(feature)) reportError(error);
      this.#failed.add(feature);
      return undefined;
    }
  }

  #having(hook: Hook): Feature[] {
    return (this.#byHook[hook] ??= this.#features.filter((feature) => hook in feature));
  }
}
