/* global $state */
import { hydrate, mount as mountAfresh, unmount } from 'svelte';
import App from './App.svelte';

export function reactive(value) {
  const state = $state(value);
  return state;
}

export async function mount(target, firstProps, { hydrates }) {
  let props = $state.raw(firstProps);
  const app = (hydrates ? hydrate : mountAfresh)(App, { target, props: { given: () => props } });
  return { ref: app.ref, update: (next) => (props = next), unmount: () => unmount(app) };
}
