// A second pass that leaves out imports of types: the page may name any engine type, but run only browser-safe code.
import { builtinModules } from 'node:module';
import layers from './.dependency-cruiser.js';

const NODE_ONLY = [`^(node:)?(${builtinModules.join('|')})$`, 'node_modules/better-sqlite3/'];

export default {
  forbidden: [
    {
      name: 'browser-code-reaches-no-node-module',
      severity: 'error',
      from: { path: '^(renderer|engine/geo)/' },
      to: { path: NODE_ONLY, reachable: true },
    },
  ],
  options: { ...layers.options, tsPreCompilationDeps: false },
};
