const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const DAY_FORMS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,})[.,]?[ -](?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/i,
];
/** Some countries put the day first here, and some the month. */
const EITHER_ORDER = /^(\d\d?)[-/](\d\d?)[-/](\d{4})$/;

/** The day as "2024-03-31", or undefined if `text` is none. Throws if it could be either of two. */
export function parseDay(text) {
  const written = DAY_FORMS.map((form) => form.exec(text)).find(Boolean)?.groups;
  if (written) return toDay(written.year, monthNumber(written.month), written.day);
  const [, first, second, year] = EITHER_ORDER.exec(text) ?? [];
  if (!year) return undefined;
  const [dayFirst, monthFirst] = [toDay(year, second, first), toDay(year, first, second)];
  if (!dayFirst || !monthFirst || dayFirst === monthFirst) return dayFirst ?? monthFirst;
  throw new Error(
    `the day "${text}" is ambiguous: write "${dayFirst}" if the day comes first, ` +
      `or "${monthFirst}" if the month does`,
  );
}

/** The time as "14:05" or "14:05:30", or undefined if `text` is none. */
export function parseTime(text) {
  const [, hour, rest, half] =
    /^(\d\d?)((?::[0-5]\d){1,2})(?:\s?([ap])\.?m\.?)?$/i.exec(text) ?? [];
  if (!(half ? hour >= 1 && hour <= 12 : hour <= 23)) return undefined;
  return twoDigits(half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour) + rest;
}

function monthNumber(month) {
  return Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
}

function toDay(year, month, day) {
  const text = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  // The round trip catches a day such as 30 February, which Date would move into March.
  return new Date(text).toJSON()?.startsWith(text) ? text : undefined;
}

function twoDigits(number) {
  return String(number).padStart(2, '0');
}
