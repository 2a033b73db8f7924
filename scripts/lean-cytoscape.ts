import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

const ROOT = normalizePath(join(dirname(createRequire(import.meta.url).resolve('cytoscape')), '..'));
const { version } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8'));

const STAND_INS = new Map([
  ['promise.mjs', 'export default Promise;'],
  ['core/export.mjs', 'export default {};'],
  ['style/string-sheet.mjs', 'export default {};'],
  ['extensions/renderer/canvas/export-image.mjs', 'export default {};'],
  ['extensions/renderer/canvas/drawing-images.mjs', 'export default {};'],
  ['extensions/renderer/canvas/arrow-shapes.mjs', 'export default {};'],
  ['define/animation.mjs', 'export default {};'],
  ['collection/animation.mjs', 'export default {};'],
  [
    'core/animation/index.mjs',
    'export default { animated: () => false, startAnimationLoop() {}, stopAnimationLoop() {} };',
  ],
  ['version.mjs', `export default '${version}';`],
  ['collection/algorithms/index.mjs', 'export default {};'],
  ['extensions/renderer/canvas/webgl/drawing-redraw-webgl.mjs', 'export default {};'],
  [
    'extensions/layout/index.mjs',
    `import none from './null.mjs'; import preset from './preset.mjs';
     export default [{ name: 'null', impl: none }, { name: 'preset', impl: preset }];`,
  ],
]);

/** Cytoscape needs these only for data keys such as `a.b`, and ours are plain words. */
const NESTED_KEYS = /\/lodash\/(get|set|toPath)\.js$/;
const REFUSAL = `export default function () { throw new Error('Nested data keys are left out of this build.'); }`;

/**
 * Builds Cytoscape from its source, without its graph algorithms, its WebGL renderer, its own layouts, its
 * animations and its images. The first screen would otherwise carry them unused. That source needs `heap` and `lodash`.
 */
export const leanCytoscape = (): Plugin => ({
  name: 'lean-cytoscape',
  apply: 'build',
  enforce: 'pre',
  resolveId: (id) => (id === 'cytoscape' ? `${ROOT}/src/index.mjs` : undefined),
  load: (id) => (NESTED_KEYS.test(id) ? REFUSAL : STAND_INS.get(id.replace(`${ROOT}/src/`, ''))),
});
