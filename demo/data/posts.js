/* global pick, dayAndTime, AUTHORS, WORDS */
/* exported generatePosts */

const POST_TITLES = [
  'A slow morning at {place}',
  'What we packed for {place}',
  'Three ways up to {place}',
  'Getting lost near {place}',
  'First snow at {place}',
  'By bus to {place}',
  'A night out at {place}',
];

const POST_SENTENCES = [
  'We left before the bakery opened and regretted it by ten.',
  'The path is easy to follow until the second stream, and a matter of opinion after that.',
  'Fill your bottles at the spring, because there is nothing higher up.',
  'The cloud lifted for four minutes, and they were worth the whole climb.',
  'Allow an hour more than the signpost says.',
  'Going down, we took the forest road and met nobody but a fox.',
  'The last bus leaves at six, and the driver does not wait.',
];

/** A hundred posts, newest first. */
function generatePosts() {
  return Array.from({ length: 100 }, (_, index) => {
    const id = index + 1;
    const first = (id * 3) % POST_SENTENCES.length;
    const sentences = [...POST_SENTENCES, ...POST_SENTENCES].slice(first);
    return {
      id,
      title: POST_TITLES[id % POST_TITLES.length].replace('{place}', pick(WORDS.place, id, 1)),
      body: sentences.slice(0, pick([1, 2, 3, 4], id, 2)).join(' '),
      author: pick(AUTHORS, id, 3),
      day: dayAndTime(new Date(Date.now() - id * 3 * 86_400_000)).day,
      status: 'published',
    };
  });
}
