const TEXT_FIELDS = ['text', 'content', 'body', 'message', 'parts'];
/** Deep enough for a list of parts, and an end to any cycle. */
const MAX_DEPTH = 4;

/**
 * What stands for a data item's text where it has no row to read: the strings in a field that is
 * named like one, or else its own strings of several words. It is good only for comparing.
 */
export function guessText(item: unknown, key: string): string {
  const fields = Object(item) as Record<string, unknown>;
  const named = TEXT_FIELDS.flatMap((name) => stringsIn(fields[name], MAX_DEPTH));
  const strings = named.length ? named : stringsIn(item, 1).filter((text) => text.includes(' '));
  return strings.filter((text) => text !== key).join('');
}

function stringsIn(value: unknown, depth: number): string[] {
  if (typeof value === 'string') return [value];
  return value && depth ? Object.values(value).flatMap((part) => stringsIn(part, depth - 1)) : [];
}
