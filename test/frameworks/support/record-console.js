// The first script of every built example. It keeps what the page warns of, for the tests to read.
window.complaints = [];

for (const level of ['warn', 'error']) {
  console[level] = (...values) => window.complaints.push(values.map(String).join(' '));
}
