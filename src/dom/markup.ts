import { html as litHtml, type TemplateResult } from 'lit';

const tightened = new WeakMap<TemplateStringsArray, TemplateStringsArray>();

/** Lit's `html`, less the space between tags, which an inherited `white-space: pre` would show. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  let tight = tightened.get(strings);
  if (!tight) {
    const texts = strings.map((text) => text.replace(/(^|>)\s+(<|$)/g, '$1$2'));
    tightened.set(strings, (tight = Object.assign(texts, { raw: texts })));
  }
  return litHtml(tight, ...values);
}
