import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vite';

// The library for bundlers: one file, with its worker inside, so that no bundler has to find a second.
export default defineConfig({
  publicDir: false,
  resolve: { alias: { './own/sandbox': resolve('src/library/no-sandbox.ts') } },
  worker: { format: 'iife', rolldownOptions: { output: { codeSplitting: false } } },
  build: {
    outDir: 'lib',
    emptyOutDir: false,
    lib: { entry: 'src/library/browser.ts', formats: ['es'], fileName: 'browser' },
    rolldownOptions: { output: { codeSplitting: false } },
  },
  plugins: [
    {
      name: 'types',
      generateBundle() {
        this.emitFile({
          type: 'asset',
          fileName: 'index.d.ts',
          source: readFileSync('src/library/api.d.ts'),
        });
      },
    },
  ],
});
