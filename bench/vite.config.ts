import { defineConfig } from 'vite';

// Bundled like the command line, so that what is timed is what ships.
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    outDir: 'node_modules/.cache/bench',
    target: 'node20',
    rolldownOptions: {
      input: { main: 'bench/main.ts', child: 'bench/child.ts' },
      output: { chunkFileNames: '[name].js' },
    },
  },
  plugins: [
    {
      name: 'module-folder',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'package.json', source: '{"type":"module"}' });
      },
    },
  ],
});
