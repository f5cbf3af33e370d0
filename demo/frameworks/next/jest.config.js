import nextJest from 'next/jest.js';

const withNext = nextJest({ dir: import.meta.dirname })({ testEnvironment: 'jsdom' });

// Jest must compile the packages that are ES modules, and next/jest passes over all of node_modules.
export default async () => ({
  ...(await withNext()),
  transformIgnorePatterns: ['/node_modules/(?!(chat-scroller|@?lit[^/]*)/)'],
});
