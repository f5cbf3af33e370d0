/* global create, load, apiUrl, generatePhoto */

const PHOTOS = 10_000;
const ROLL = 36;
const feed = document.querySelector('chat-scroller');
const photos = new Map();

const ids = Array.from({ length: PHOTOS }, (_, index) => index + 1);
const isHeading = (item) => typeof item === 'string';

feed.items = ids.flatMap((id) => (id % ROLL === 1 ? [`Roll ${Math.ceil(id / ROLL)}`, id] : id));
feed.itemKind = (item) => (isHeading(item) ? 'separator' : undefined);
feed.renderItem = (item) => (isHeading(item) ? create('h2', {}, item) : tile(item));

/** Called only near the view. The tile has its size before its photo, so nothing moves later. */
function tile(id) {
  const figure = create('figure', { class: 'tile', 'data-photo': id });
  fill(figure, id);
  return figure;
}

async function fill(figure, id) {
  figure.replaceChildren(create('figcaption', {}, `${id}`));
  if (!photos.has(id)) photos.set(id, fetchPhoto(id));
  try {
    const { url, title } = await photos.get(id);
    figure.prepend(create('img', { src: url, alt: title }));
  } catch {
    photos.delete(id);
    const retry = create('button', { type: 'button', class: 'button' }, 'Retry');
    retry.addEventListener('click', () => fill(figure, id));
    figure.prepend(retry);
  }
}

function fetchPhoto(id) {
  return load(apiUrl(`photos/${id}`), { offline: () => generatePhoto(id) });
}
