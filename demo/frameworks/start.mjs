// `npm run framework -- NAME`: starts one example's development server.
import { EXAMPLES, exitUnlessExample, install, npm, pack } from './examples.mjs';

const [name, ...serverArgs] = process.argv.slice(2);

exitUnlessExample(name);

console.log(`Installing the ${name} example…`);
install(EXAMPLES[name], pack());
try {
  npm(EXAMPLES[name], ['start', '--', ...serverArgs], { stdio: 'inherit' });
} catch ({ status }) {
  // The server has already said why it ended.
  process.exit(status ?? 1);
}
