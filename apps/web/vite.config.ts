import { defineConfig } from 'vite';

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  // Nothing is inlined, so that the content security policy can refuse all inline code.
  build: { assetsInlineLimit: 0, modulePreload: { polyfill: false } },
});
