import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag === 'chat-scroller';

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
