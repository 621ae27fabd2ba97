// Plain JavaScript with no dependencies: it runs first, on whatever Node the machine has.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`]?.version;
  });
}

if (!isInstalled()) {
  console.error('Installing the packages that Hopline needs.');
  const verb = existsSync('node_modules') ? 'install' : 'ci';
  const { status } = spawnSync(`npm ${verb} --include=dev --no-audit --no-fund --loglevel=error`, {
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
