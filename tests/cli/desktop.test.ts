import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findDesktop, runDesktop } from '../../engine/cli/desktop.ts';
import { scratchFolder } from '../support/scratch.ts';

const NPM_START = { DISPLAY: ':0', npm_lifecycle_event: 'start', npm_package_name: 'hopline' };
const INSTALLS = `
  const { writeFileSync } = require('node:fs');
  writeFileSync(__dirname + '/dist/electron', '');
  writeFileSync(__dirname + '/path.txt', 'electron');`;

/** A stand-in for the `electron` package, whose installer is the given script. */
function fakePackage(installer: string): string {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'dist'));
  writeFileSync(join(folder, 'install.js'), installer);
  return folder;
}

function fakeBinary(script: string): string {
  const path = join(scratchFolder(), 'electron');
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return path;
}

describe('finding Electron', () => {
  it('installs it under npm start, and then finds it from anywhere', () => {
    const folder = fakePackage(INSTALLS);
    const binary = join(folder, 'dist/electron');
    expect(findDesktop(folder, NPM_START)).toEqual({ binary });
    expect(findDesktop(folder, { DISPLAY: ':0' })).toEqual({ binary });
  });

  it.each([{ DISPLAY: ':0' }, { ...NPM_START, HOPLINE_ELECTRON_DOWNLOAD: '0' }])(
    'installs nothing with %o',
    (env) => {
      expect(findDesktop(fakePackage(INSTALLS), env)).toEqual({ whyNot: 'Electron is not installed' });
    },
  );

  it.runIf(process.platform === 'linux')('installs nothing where there is no display', () => {
    expect(findDesktop(fakePackage(INSTALLS), { ...NPM_START, DISPLAY: '' })).toEqual({
      whyNot: 'There is no display for a window',
    });
  });

  it.each(['process.exit(1)', 'setInterval(() => {}, 1000)'])('gives up on the installer %s', (installer) => {
    expect(findDesktop(fakePackage(installer), NPM_START, 500)).toEqual({
      whyNot: 'Electron could not be downloaded',
    });
  });
});

describe.skipIf(process.platform === 'win32')('running Electron', () => {
  const never = new AbortController().signal;

  it('hands over the project', async () => {
    const binary = fakeBinary('printf %s "$2" > "$0.project"');
    expect(await runDesktop(binary, '/plans/a b.hopline', never)).toBe(0);
    expect(readFileSync(`${binary}.project`, 'utf8')).toBe('/plans/a b.hopline');
  });

  it('reports a binary that cannot start', async () => {
    expect(await runDesktop(fakeBinary('exit 127'), undefined, never)).toBeUndefined();
    expect(await runDesktop(join(scratchFolder(), 'absent'), undefined, never)).toBeUndefined();
  });

  it('closes the window when told to stop', async () => {
    expect(await runDesktop(fakeBinary('exec sleep 600'), undefined, AbortSignal.timeout(50))).toBe(0);
  });
});
