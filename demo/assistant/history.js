/* global create */
/* exported HISTORY */

/** The conversation that the page opens on: each question, then the blocks of its answer. */
const HISTORY = (() => {
  const tag =
    (name) =>
    (...children) =>
      create(name, {}, ...children);
  const [p, h2, b, pre, quote] = ['p', 'h2', 'b', 'pre', 'blockquote'].map(tag);
  const list = (name, ...items) => tag(name)(...items.map((item) => tag('li')(item)));
  const row = (name, cells) => tag('tr')(...cells.split('|').map((cell) => tag(name)(cell)));
  const table = (head, ...rows) =>
    tag('table')(row('th', head), ...rows.map((cells) => row('td', cells)));

  return [
    [
      'I want to walk from hut to hut for four days. Where do I start?',
      p('Start with the ', b('length of a day'), ', since everything else follows from it.'),
      list(
        'ol',
        'Decide how many hours you like to walk.',
        'Find huts that are that far apart.',
        'Book the busiest one first.',
        'Work out how to get home from the last.',
      ),
    ],
    [
      'How do I work out how long a day will take?',
      p('A common rule is an hour for every 5 km, and another for every 600 m of climb.'),
      pre(
        'function hours(km, climb) {\n  return km / 5 + climb / 600;\n}\n\nhours(12, 900); // 3.9',
      ),
      p('That leaves out rests, and a full pack. Add a third until you know your own pace.'),
    ],
    [
      'Lay out four days for me.',
      h2('A made-up round'),
      table(
        'Day|To|Distance|Climb',
        '1|Larch Hut|9 km|900 m',
        '2|Lake Hut|14 km|600 m',
        '3|Saddle Hut|11 km|1,200 m',
        '4|The valley|15 km|150 m',
      ),
      p('The third day is the hard one. By then your legs know what they are for.'),
    ],
    [
      'What goes in the pack?',
      h2('To wear'),
      list(
        'ul',
        'A waterproof jacket and trousers',
        'A warm layer, a hat and gloves',
        'One spare shirt and two pairs of socks',
      ),
      h2('For the hut'),
      list(
        'ul',
        'A sheet sleeping bag',
        'A head torch and earplugs',
        'Cash, since cards need a signal',
      ),
    ],
    [
      'How heavy will that be?',
      table(
        'What|Weight',
        'The pack itself|1.1 kg',
        'Clothes|2.2 kg',
        'Hut things and first aid|1.0 kg',
        'Water and lunch|2.5 kg',
      ),
      p(
        'That makes ',
        b('6.8 kg'),
        '. If yours is over nine, unpack it and argue with each thing.',
      ),
    ],
    [
      'Boots or trail shoes?',
      p(
        'Whichever you have already walked a long day in. Boots are better on loose rock and old snow. Shoes are lighter, and dry overnight.',
      ),
      quote('Nothing new on the first day: not shoes, not socks, not breakfast.'),
    ],
    [
      'What do I eat on the way?',
      p('The huts give you supper and breakfast, so you carry only the middle of the day.'),
      list(
        'ul',
        'Bread and hard cheese',
        'Nuts and dried fruit',
        'Something sweet, kept for the last climb',
      ),
    ],
    [
      'How do I read the weather?',
      p('Ask the warden each evening, and then keep looking up.'),
      table(
        'You see|Do',
        'Clouds that tower before noon|Get off the ridge early',
        'Cloud that sinks and thickens|Take the lower path',
        'Fresh snow on the pass|Ask before you set out',
      ),
    ],
    [
      'And if I lose the path?',
      list(
        'ol',
        'Stop. Do not walk on to see whether it turns up.',
        'Work out where you last saw a marker.',
        'Go back to it, even if that is uphill.',
      ),
      p('Do not take a short cut down a slope whose foot you cannot see.'),
    ],
    [
      'Write a note that I can leave with someone at home.',
      pre(
        'Out:   Thursday, 9:00, from the bus stop\nHuts:  Larch, Lake, Saddle\nBack:  Sunday, by 17:00\n\nIf you have not heard by 20:00,\ncall the last hut, then mountain rescue.',
      ),
    ],
    [
      'Are there rules in a hut?',
      p('A few, and they are much the same everywhere.'),
      list(
        'ul',
        'Boots stay at the door.',
        'Sign the book, and say where you go next.',
        'It is quiet from ten.',
        'Your rubbish goes down with you.',
      ),
    ],
    [
      'How do I keep a phone alive for four days?',
      p(
        'Save the map before you go, and stay in ',
        b('flight mode'),
        '. Hunting for a signal is what drains it. Keep it warm at night, and carry a paper map too.',
      ),
    ],
    [
      'How should I train?',
      table(
        'Weeks to go|Weekend walk',
        'Six|Three hours, with no pack',
        'Four|Five hours, with hills',
        'Two|Two days running, fully packed',
        'One|Rest',
      ),
      p('Practise going down as well as up. That is the part that you feel next morning.'),
    ],
    [
      'Sum it all up.',
      h2('Four days, three huts'),
      list(
        'ol',
        'Book the huts, and leave a note at home.',
        'Carry about seven kilos, in shoes that you know.',
        'Start early, and be over the pass by noon.',
      ),
      quote('The mountain will still be there next year. Turning back is part of the plan.'),
      p('To go back to any of this, pick its tick on the rail.'),
    ],
  ];
})();
