// What the mock assistant can say.

const code = (language: string, ...lines: string[]) =>
  ['```' + language, ...lines, '```'].join('\n');

export const TURNS = [
  {
    question: 'How do I wait until someone stops typing?',
    answer: [
      '**Debounce** the handler: each call cancels the one before it, so only the last one runs.',
      code(
        'js',
        'function debounce(action, delay) {',
        '  let timer;',
        '  return (...values) => {',
        '    clearTimeout(timer);',
        '    timer = setTimeout(action, delay, ...values);',
        '  };',
        '}',
      ),
      'A delay of about 300 ms suits a search field.',
    ],
  },
  {
    question: 'And if an old response arrives after a new one?',
    answer: [
      'Abort the old request when you start the next. Its `fetch` then rejects with an `AbortError`, which you can ignore.',
    ],
  },
  {
    question:
      'Which files in my repository change most often? I want to know where tests would pay.',
    answer: [
      'Count how often each path appears in the log:',
      code(
        'sh',
        'git log --since="1 year ago" --no-merges --name-only --format= | grep --invert-match "^$" | sort | uniq --count | sort --numeric-sort --reverse | head',
      ),
      'Expect lock files near the top, and skip them.',
    ],
  },
  {
    question: 'Should I page by offset or by cursor?',
    answer: [
      'By **cursor**, if rows can arrive while someone reads.',
      '- An offset shifts with every new row, so pages repeat or skip rows.\n- A cursor names a row, so it stays true.\n- An index finds a cursor at once, however deep the page is.',
      code(
        'sql',
        'SELECT id, author, body',
        'FROM messages',
        'WHERE room = $1 AND id < $2',
        'ORDER BY id DESC',
        'LIMIT 51;',
      ),
      'Ask for one row more than you show. If it comes back, there is another page.',
    ],
  },
].map(({ question, answer }) => ({ question, answer: answer.join('\n\n') }));
