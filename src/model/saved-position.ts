/** The reader's place as plain JSON. */
export interface SavedPosition {
  version: 1;
  /** The first visible message; null in an empty feed. */
  key: string | null;
  /** Pixels from the top of the view to the top of that message; negative when it is cut off. */
  offset: number;
  /** The view was following, so it is restored to the newest end. */
  following: boolean;
}

/** Checks a value that may have been in storage for years, and names what is wrong with it. */
export function readPosition(value: unknown): SavedPosition {
  const fail = (reason: string): never => {
    throw new TypeError(`<chat-scroller> cannot restore this position: ${reason}.`);
  };
  if (typeof value !== 'object' || !value) return fail('it is not an object from getPosition()');
  const { version, key, offset, following } = value as Record<string, unknown>;
  if (version !== 1) return fail(`its version is ${String(version)}, not 1`);
  if (typeof key !== 'string' && key !== null) return fail('its key is not a string');
  if (typeof offset !== 'number' || !isFinite(offset)) return fail('its offset is not a number');
  if (typeof following !== 'boolean') return fail('its following is not a boolean');
  return { version, key, offset, following };
}
