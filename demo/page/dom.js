/* exported create, formatDay */

/** Makes an element. Strings among `children` become text, never HTML. */
function create(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.filter(Boolean));
  return element;
}

const DAY_FORMAT = new Intl.DateTimeFormat('en', { dateStyle: 'long', timeZone: 'UTC' });

function formatDay(day) {
  return DAY_FORMAT.format(new Date(day));
}
