/** What the server renders, and the browser then hydrates. */
export const SERVED = {
  list: {
    items: Array.from({ length: 32 }, (_, at) => ({ key: `s${at}`, height: 24 + (at % 3) * 10 })),
    itemKey: ({ key }) => key,
    hasOlder: true,
    hasNewer: false,
    follow: 'instant',
    style: { height: '400px' },
  },
  footer: 'The end',
};
