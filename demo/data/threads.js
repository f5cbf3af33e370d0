/* exported AUTHORS, WORDS, THREADS, THREAD_LENGTH */

/** Made-up people who work on a made-up hiking app. */
const AUTHORS = ['Ana', 'Bashir', 'Chloe', 'Dmitri', 'Esi', 'Farid', 'Greta', 'Hiro', 'Ines'];

/** What each `{blank}` in a thread can become. */
const WORDS = {
  screen: ['map', 'route planner', 'trail page', 'search screen', 'weather card', 'hut finder'],
  place: ['the north ridge', 'Heron Lake', 'the old pass', 'Cold Spring hut', 'the east summit'],
  day: ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'],
  count: ['three', 'four', 'six', 'nine', 'twelve'],
  food: ['dumplings', 'falafel', 'ramen', 'tacos', 'pizza'],
};

const THREAD_LENGTH = 5;

/**
 * Short exchanges. A line is `[speaker, text, extra]`, where the extra is a picture, a reply to the
 * thread's first line, or a reply to something said long ago.
 */
const THREADS = [
  [
    [0, 'The new {screen} is on staging. Could someone try it on a small phone?'],
    [1, 'On it.'],
    [1, 'Looks good, but the last button hides behind the keyboard when I type.'],
    [0, 'Good catch, thanks. Fixing it now.'],
    [2, 'Tried it too. So much faster than the old one 🎉', 'reply'],
  ],
  [
    [0, 'Walked up to {place} before work to test the offline maps.', 'picture'],
    [1, 'That is a much better office than mine.'],
    [2, 'Did the track survive with no signal?'],
    [0, 'Every metre of it.'],
    [0, 'My knees are another story.'],
  ],
  [
    [0, 'Did we ever settle this?', 'old-reply'],
    [1, 'We did, but nobody wrote it down.'],
    [1, 'I will add it to the notes for {day}.'],
    [2, 'Put my name next to it, I started that discussion.'],
    [0, '👍'],
  ],
  [
    [0, 'Lunch? I am thinking {food}.'],
    [1, 'Always.'],
    [2, 'Give me ten minutes, I am in the middle of a rebase.'],
    [1, 'So, forty minutes.'],
    [2, 'That is unkind and accurate.'],
  ],
  [
    [0, 'Why does the {screen} ask the server {count} times when it opens?'],
    [
      1,
      'Each panel fetches its own copy of the trail. That was fine when there were two panels. I would load it once, hand it down, and let the panels show a placeholder until it is there.',
    ],
    [0, 'How big a change is that?'],
    [1, 'An afternoon, with tests.'],
    [2, 'Please do. It is the slowest thing in the app on a bad connection.', 'reply'],
  ],
  [
    [0, 'Release checklist for {day}:\n1. Translations\n2. Store pictures\n3. Offline test'],
    [1, 'Translations are in.'],
    [2, 'How about this one for the store?', 'picture'],
    [0, 'Perfect.'],
    [1, 'Ship it 🚀'],
  ],
  [
    [0, 'A walker wrote in to say that we sent her through a field of cows near {place}.'],
    [1, 'Is it a public path?'],
    [0, 'It is. She was not complaining.'],
    [0, 'She wants a filter for more cows.'],
    [2, 'Finally, a roadmap I believe in.'],
  ],
  [
    [0, 'The nightly build failed again.'],
    [1, 'Same test?'],
    [0, 'Yes: expected sunrise < sunset, and got "Invalid Date".'],
    [2, 'That trail is above the Arctic Circle. There is no sunset in June.'],
    [1, 'I love this job.'],
  ],
  [
    [0, 'Coming back to this, because it came up in {count} support mails.', 'old-reply'],
    [1, 'I can take it after the {screen}.'],
    [0, 'No rush, next week is fine.'],
    [2, 'I have half a branch for it somewhere.'],
    [2, 'Found it. It is less than half.'],
  ],
  [
    [0, 'New colours for the {screen}. Too much?', 'picture'],
    [1, 'I like the sky. The hills could be a little darker, so that labels stand out.'],
    [2, 'Have you seen it in dark mode?'],
    [0, 'I designed it in dark mode. It is daylight that worries me.'],
    [1, 'Let us try it outside on {day}.'],
  ],
  [
    [0, 'Battery use while recording a walk is down by a third.'],
    [1, 'What was it?'],
    [
      0,
      'We redrew the whole {screen} on every position update, even with the phone in a pocket. Now we only store the point, and draw when somebody is looking.',
    ],
    [2, 'The best kind of fix: less code.'],
    [1, 'That goes at the top of the release notes.', 'reply'],
  ],
  [
    [0, 'Who is up for {place} this weekend?'],
    [1, 'Me, if we start after eight.'],
    [2, 'This was the view last time, in case anyone needs convincing.', 'picture'],
    [1, 'Fine. Seven.'],
    [0, 'I will bring the {food}.'],
  ],
  [
    [0, 'Could I get a review? It is only {count} lines.'],
    [1, 'Those are the dangerous ones.'],
    [1, 'Left two comments, both about names.'],
    [0, 'Renamed, thank you.'],
    [1, 'Approved ✅'],
  ],
];
