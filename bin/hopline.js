#!/usr/bin/env node
import module from 'node:module';

const argv = process.argv.slice(2);

/** SQLite's binding crashes Node before 22. These commands never load it, so they skip a second start-up. */
function needsSqlite([command, ...rest]) {
  if (command === 'route') return rest.some((word) => /^--out(=|$)/.test(word));
  return !['elevation', 'profile', 'viewshed'].includes(command);
}

if (Number.parseInt(process.versions.node) < 22 && needsSqlite(argv)) {
  const { relaunch } = await import('./relaunch.js');
  relaunch();
} else {
  if (process.env.HOPLINE_RELAUNCHED) (await import('./relaunch.js')).stopWithLauncher();
  module.enableCompileCache?.();
  const { main } = await import('../dist/engine/cli.js').catch(explainUnbuilt);
  await main(argv);
}

function explainUnbuilt(error) {
  if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
  console.error('Hopline has not been built. Run "npm ci" in its folder, then try again.');
  process.exit(2);
}
