export default defineNuxtConfig({
  compatibilityDate: '2025-07-15',
  telemetry: false,
  devtools: { enabled: false },
  css: ['~/../../shared/style.css', '~/page.css'],
  // Only the bare tag needs this.
  vue: { compilerOptions: { isCustomElement: (tag) => tag === 'chat-scroller' } },
  app: {
    head: {
      title: 'chat-scroller in Nuxt',
      htmlAttrs: { lang: 'en' },
      link: [{ rel: 'icon', href: 'data:,' }],
    },
  },
});
