/* global sleep */
/* exported answerTo */

const THINKING_TIME = 400;

const ANSWERS = [
  [/\bbus/i, 'The last bus leaves at six, and the driver does not wait.'],
  [/water|drink/i, 'Fill your bottles at the spring, because there is nothing higher up.'],
  [/weather|rain|snow/i, 'Mornings are mostly clear. Pack a jacket for the cloud after noon.'],
];

async function answerTo(question) {
  await sleep(THINKING_TIME);
  const match = ANSWERS.find(([topic]) => topic.test(question));
  return match?.[1] ?? 'I only know about the bus, water and the weather.';
}
