import { createApp, createSSRApp, shallowRef } from 'vue';
import { appOf } from './vue-app.js';

export { reactive } from 'vue';

export async function mount(container, props, { hydrates }) {
  const [state, feed] = [shallowRef(props), shallowRef()];
  const app = (hydrates ? createSSRApp : createApp)(appOf(state, feed));
  app.mount(container);
  return {
    ref: () => feed.value,
    update: (next) => (state.value = next),
    unmount: () => app.unmount(),
  };
}
