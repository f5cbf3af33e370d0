import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { appOf } from './vue-app.js';

export const render = (props) => renderToString(createSSRApp(appOf({ value: props })));
