import { defineConfig } from 'vite';

// The command line with its libraries bundled in, so that the package has no dependencies to install.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'lib',
    target: 'node20',
    license: { fileName: 'licenses.md' },
    rolldownOptions: { input: { cli: 'src/cli/main.ts' } },
  },
});
