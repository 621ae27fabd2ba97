import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { packageFile } from '../../engine/terrain/package-files.ts';
import { scratchFolder } from '../support/scratch.ts';

function cruise(config: string, files: Record<string, string>) {
  const cwd = scratchFolder();
  symlinkSync(packageFile('node_modules'), join(cwd, 'node_modules'), 'junction');
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), source);
  }
  const args = [packageFile('node_modules/.bin/depcruise'), '-c', packageFile(config), ...Object.keys(files)];
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
}

const DISK = {
  'engine/terrain/disk.ts': "import 'node:fs'; export type Tile = number; export const size: Tile = 1;",
  'engine/path/relay.ts': "export { size } from '../terrain/disk.ts';",
};

it('fails on an import against the layers, a cycle, and React in the engine', () => {
  const { status, stdout } = cruise('.dependency-cruiser.js', {
    ...DISK,
    'engine/geo/up.ts': "import type { Tile } from '../terrain/disk.ts'; export type Up = Tile;",
    'engine/radio/a.ts': "import './b.ts';",
    'engine/radio/b.ts': "import './a.ts';",
    'engine/reports/view.ts': "export { useState } from 'react';",
  });
  expect(status).toBe(3);
  expect(stdout).toMatch(/geo-imports-only-earlier-layers/);
  expect(stdout).toMatch(/no-cycles/);
  expect(stdout).toMatch(/engine-is-plain-node/);
});

it('lets the page name an engine type, but not run code that reaches Node', () => {
  const { status, stdout } = cruise('.dependency-cruiser.browser.js', {
    ...DISK,
    'renderer/good.tsx':
      "import type { Tile } from '../engine/terrain/disk.ts'; export const A = (_: Tile) => <p />;",
    'renderer/bad.tsx':
      "import { size } from '../engine/path/relay.ts'; export const B = () => <p>{size}</p>;",
  });
  expect(status).toBe(1);
  expect(stdout).toContain('renderer/bad.tsx');
  expect(stdout).not.toContain('renderer/good.tsx');
});
