const added = [];

/** Adds a style sheet to the page until the end of the test. */
export function addStyles(textContent) {
  added.push(Object.assign(document.createElement('style'), { textContent }));
  document.head.append(added.at(-1));
}

afterEach(() => added.splice(0).forEach((style) => style.remove()));
