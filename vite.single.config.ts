import react from '@vitejs/plugin-react';
import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { leanCytoscape } from './scripts/lean-cytoscape.ts';

const NAME = 'treewidth-lab.html';

/** A page on file:// can start a worker only from text that it holds. */
const standAlone: Plugin = {
  name: 'stand-alone',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('src/main.tsx') ? code.replace('?worker', '?worker&inline') : undefined,
  transformIndexHtml: (html) =>
    html.replace(
      './icon.svg',
      `data:image/svg+xml,${encodeURIComponent(readFileSync('public/icon.svg', 'utf8'))}`,
    ),
};

const rename: Plugin = {
  name: 'rename',
  enforce: 'post',
  generateBundle(_, bundle) {
    const page = bundle['index.html'];
    if (page.type === 'asset') this.emitFile({ type: 'asset', fileName: NAME, source: page.source });
    delete bundle['index.html'];
  },
};

// The whole app as one file. It is built first, and the usual build joins it in dist/.
export default defineConfig({
  publicDir: false,
  plugins: [standAlone, leanCytoscape(), react(), viteSingleFile(), rename],
  worker: {
    format: 'iife',
    plugins: () => [leanCytoscape()],
    rolldownOptions: { output: { codeSplitting: false } },
  },
});
