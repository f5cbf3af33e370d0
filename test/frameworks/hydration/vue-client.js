import { createSSRApp } from 'vue';
import App from '../../../demo/frameworks/vue/src/App.vue';

createSSRApp(App).mount('#app');
