/** Whether the HTML parser may yet add children to `host`. */
export function isBeingParsed(host: Element): boolean {
  const { readyState, body } = host.ownerDocument;
  if (readyState !== 'loading') return false;
  // Whatever follows shows that the parser has gone on, except in the body, where scripts append.
  for (let node = host; node.parentElement && node.parentElement !== body;) {
    if (node.nextSibling) return false;
    node = node.parentElement;
  }
  return true;
}
