import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from '../../../demo/frameworks/vue/src/App.vue';

export const html = await renderToString(createSSRApp(App));
