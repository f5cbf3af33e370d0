/** Every string that the element shows or announces. */
export interface Labels {
  /** Announced when a load starts. */
  loading: string;
  /** Shown and announced when a load fails. */
  error: string;
  /** The retry button. */
  retry: string;
  /** The name of the jump-to-newest button. */
  jump: string;
  /** Announced when a refresh starts. */
  refreshing: string;
  /** Added to the jump button's name, and announced for arrivals that are not read out. */
  unseen: (count: number) => string;
}

export const DEFAULT_LABELS: Labels = {
  loading: 'Loading messages',
  error: 'Messages could not be loaded.',
  retry: 'Retry',
  jump: 'Jump to newest',
  refreshing: 'Refreshing',
  unseen: (count) => (count === 1 ? '1 new message' : `${count} new messages`),
};

/** The defaults, with each label that `given` has in the right type. */
export function withDefaults(given: Partial<Labels> | null | undefined): Labels {
  const usable = Object.entries(given ?? {}).filter(
    ([name, label]) => typeof label === typeof DEFAULT_LABELS[name as keyof Labels],
  );
  return { ...DEFAULT_LABELS, ...Object.fromEntries(usable) };
}
