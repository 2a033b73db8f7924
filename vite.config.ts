import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let dist/ work under any sub-path.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { license: { fileName: 'licenses.md' }, chunkSizeWarningLimit: 900 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
});
