import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let dist/ work under any sub-path.
  base: './',
  plugins: [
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
      },
    }),
  ],
  worker: { format: 'es' },
  build: { license: { fileName: 'licenses.md' }, chunkSizeWarningLimit: 900 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
});
