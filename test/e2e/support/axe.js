function loadAxe({ document }) {
  const src = '/node_modules/axe-core/axe.min.js';
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  });
}

/** What axe finds wrong in a window, a rule to a line. */
export async function violations(window) {
  if (!window.axe) await loadAxe(window);
  // Text that is fading out would count as too faint.
  const fades = window.document.getAnimations().filter((each) => each.transitionProperty);
  await Promise.allSettled(fades.map(({ finished }) => finished));
  const results = await window.axe.run(window.document, { resultTypes: ['violations'] });
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`).join('\n');
}
