import type { Feature, RenderedRow } from './feature.js';

type Hook = keyof Feature;

/** Calls the features' hooks, in the order in which the features were added. */
export class Hooks {
  readonly #features: Feature[] = [];
  #byHook: Partial<Record<Hook, Feature[]>> = {};

  add<Added extends Feature>(feature: Added): Added {
    this.#features.push(feature);
    this.#byHook = {};
    return feature;
  }

  tell<Name extends Hook>(hook: Name, ...given: Parameters<Required<Feature>[Name]>): void {
    for (const feature of this.#having(hook)) {
      (feature[hook] as (...given: unknown[]) => void)(...given);
    }
  }

  retains(row: RenderedRow): boolean {
    return this.#having('retains').some((feature) => feature.retains?.(row));
  }

  #having(hook: Hook): Feature[] {
    return (this.#byHook[hook] ??= this.#features.filter((feature) => hook in feature));
  }
}
