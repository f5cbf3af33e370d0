/* global sleep */
/* exported streamAnswer */

const ANSWERS = [
  [
    'I am a script with three answers, so this may not be the one that you wanted. It does arrive a word at a time, which is the part that matters here.',
    'A message that grows is hard on a list. Every new line changes its height, and the list has to decide whether you are watching the end or reading something further up.',
    'Try it now: scroll up a little while I am still writing. The text that you are reading stays where it is. Go back to the end, and the view keeps up with me again.',
  ],
  [
    'Here is a plan for a first night in the hills.',
    '1. Pick a hut that is three or four hours from the road, so that a late start does not matter.\n2. Book it, and ask whether the spring is running.\n3. Pack for one season colder than the forecast.\n4. Save the map for use with no signal.\n5. Tell somebody when you will be back.',
    'On the way up, walk slowly enough to talk. Stop before you are tired and eat before you are hungry. If cloud comes down on the ridge, take the lower path: the summit will be there next time.',
    'In the hut, boots stay at the door and lights go out early. Put your torch and water where you can find them in the dark, and bring earplugs, because somebody always snores.',
    'In the morning, look at the sky before you look at the plan. Most good days out are the second plan, made over breakfast.',
    'Going down is harder on the knees than going up, so leave as much time for it. Keep a dry shirt and something sweet for the bus stop.',
  ],
  ['The short answer is yes. The long answer is also yes, but it takes more scrolling.'],
];

/** Yields a canned answer word by word, as a language model would. */
async function* streamAnswer(turn) {
  const text = ANSWERS[turn % ANSWERS.length].join('\n\n');
  for (const word of text.match(/\S+\s*/g)) {
    await sleep(35);
    yield word;
  }
}
