import { createElement, StrictMode, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App } from './react-app.js';

// React hydrates in a later task, and importing this module waits for it.
await new Promise((resolve) => {
  function Root() {
    useEffect(() => resolve(), []);
    return createElement(App);
  }
  hydrateRoot(document.getElementById('app'), createElement(StrictMode, null, createElement(Root)));
});
