import { defineConfig } from 'vite';

// The command line and the library for Node, with their libraries bundled in, so that the package has no dependencies to install.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'lib',
    target: 'node20',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', index: 'src/library/node.ts', thread: 'src/library/node-thread.ts' },
      preserveEntrySignatures: 'strict',
      output: { chunkFileNames: 'part-[hash].js' },
    },
  },
});
