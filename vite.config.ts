import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';
import { leanCytoscape } from './scripts/lean-cytoscape.ts';
import { linkPreview } from './scripts/link-preview.ts';

/**
 * Builds the worker as a chunk of the page's bundle, rather than as a bundle of its own. Both then load the
 * algorithms from one file, which keeps the first screen small.
 */
const sharedWorker: Plugin = {
  name: 'shared-worker',
  apply: 'build',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith('?worker') ? '\0shared-worker' : undefined),
  load(id) {
    if (id !== '\0shared-worker') return undefined;
    const chunk = this.emitFile({ type: 'chunk', id: 'src/worker.ts' });
    return `export default function () { return new Worker(import.meta.ROLLUP_FILE_URL_${chunk}, { type: 'module' }); }`;
  },
};

export default defineConfig({
  // Relative addresses let dist/ work under any sub-path.
  base: './',
  plugins: [
    sharedWorker,
    leanCytoscape(),
    linkPreview(),
    react(),
    VitePWA({
      injectRegister: false,
      manifest: {
        name: 'Treewidth Lab',
        theme_color: '#3b4bd1',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      workbox: {
        globPatterns: ['**/*.{js,css,html,woff2}'],
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
        clientsClaim: true,
        // The app as one file is stored too, so that it can be saved offline.
        maximumFileSizeToCacheInBytes: 2 ** 23,
        // Tabs that have not updated yet find their scripts here: see `features/offline`.
        runtimeCaching: [
          {
            urlPattern: /\/assets\//,
            handler: 'CacheFirst',
            options: { cacheName: 'treewidth-lab-earlier' },
          },
        ],
      },
    }),
  ],
  worker: { format: 'es' },
  build: {
    // Preloading needs a document, which a worker lacks.
    modulePreload: false,
    // The app as one file is there already.
    emptyOutDir: false,
    cssCodeSplit: false,
    license: { fileName: 'licenses.md' },
    chunkSizeWarningLimit: 900,
  },
  test: {
    include: ['src/**/*.test.ts'],
    testTimeout: 120_000,
    maxWorkers: '100%',
    tags: [{ name: 'long', description: 'Left to `npm run test:long`.' }],
  },
});
