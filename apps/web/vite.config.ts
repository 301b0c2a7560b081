import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { languageFiles } from './languages/plugin.ts';

/** What the page itself names is kept for offline use. Maps and the console are kept once used. */
function isInFirstLoad(url: string): boolean {
  const page = readFileSync(new URL('dist/index.html', import.meta.url), 'utf8');

  return url === 'index.html' || page.includes(url);
}

const smallWorker: Plugin = {
  name: 'small-worker',
  enforce: 'pre',
  config: () => ({ logLevel: 'warn' }),
  resolveId: (id) =>
    /(^\.|\/geo)\/distance(\.ts)?$/.test(id)
      ? join(import.meta.dirname, 'src/service-worker/near-distance.ts')
      : null,
};

export default defineConfig({
  oxc: {
    jsx: { runtime: 'automatic', importSource: 'preact' },
    // A contract that is imported only for its type must not bring the schema library along.
    typescript: { onlyRemoveTypeImports: false },
  },
  build: {
    // Reps keep their phones for years.
    target: ['chrome105', 'safari16', 'firefox121'],
    // Nothing is inlined, so that the content security policy can refuse all inline code.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
  plugins: [
    languageFiles(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/service-worker',
      filename: 'service-worker.ts',
      injectRegister: false,
      includeManifestIcons: false,
      injectManifest: {
        rollupFormat: 'iife',
        buildPlugins: { vite: [smallWorker] },
        globPatterns: ['**/*.{html,js,css,svg,png}'],
        manifestTransforms: [
          (entries) => ({ manifest: entries.filter(({ url }) => isInFirstLoad(url)) }),
        ],
      },
      // The API adds its words, in the reader's language.
      manifest: {
        id: '/',
        name: 'Fieldproof',
        short_name: 'Fieldproof',
        theme_color: '#0b5d52',
        background_color: '#f5f7f6',
        icons: [
          { src: '/icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: '/icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: '/icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
    }),
  ],
});
