/** The ranges of the search's highlight called `match` or `current`, in the page of `window`. */
export const highlighted = (name, { CSS } = window) => [
  ...(CSS.highlights.get(`chat-scroller-${name}`) ?? []),
];
