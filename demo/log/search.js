/* global feed, lineText */

const search = document.querySelector('chat-scroller-search');
const toggles = document.querySelector('#matching').elements;

feed.itemText = lineText;
search.labels = { search: 'Search the log' };

/** The log is the reader's own, so a slow expression holds up nobody else. */
function applyToggles() {
  const { matchCase, wholeWord, expression } = toggles;
  search.matchCase = matchCase.checked;
  search.wholeWord = wholeWord.checked;
  search.pattern = expression.checked
    ? (query) => new RegExp(query, matchCase.checked ? '' : 'i')
    : null;
  // An expression says for itself where words end.
  wholeWord.disabled = expression.checked;
}

document.querySelector('#matching').addEventListener('change', applyToggles);
