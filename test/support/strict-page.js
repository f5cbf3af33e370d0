window.problems = [];
addEventListener('error', ({ message }) => window.problems.push(message));
addEventListener('securitypolicyviolation', ({ violatedDirective, sample }) =>
  window.problems.push(`${violatedDirective}: ${sample}`),
);
