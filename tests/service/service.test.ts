import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { startApp } from '../support/app.ts';
import { writeHgt } from '../support/ground.ts';
import { scratchFolder } from '../support/scratch.ts';
import { clientOf } from '../support/service.ts';

let app;
afterEach(() => app.stop());

async function start(options = {}) {
  app = await startApp(options);
  return clientOf(app);
}

test('an edit survives the app being killed, and a deleted project is not replaced', async () => {
  let call = await start();
  const { path } = (await call('newProject', { name: 'Ridge/line', ground: 'real' })).project;
  await call('edit', { type: 'addSite', name: 'Kept', at: { lat: 1, lon: 2 } });
  await app.kill();

  call = await start({ home: app.home });
  expect((await call('state')).recent).toEqual([{ path, name: 'Ridge/line', exists: true }]);
  expect((await call('openProject', { path })).project.plan.sites[1].name).toBe('Kept');
  await call('closeProject');
  rmSync(path);
  await expect(call('openProject', { path })).rejects.toThrow(/^400: There is no project/);
  expect(existsSync(path)).toBe(false);
});

test('the practice island never mixes with real ground', async () => {
  const call = await start();
  const [real, island] = [
    { lat: 40.5, lon: -100.5 },
    { lat: -29.4129, lon: -134.9921 },
  ];
  const known = () =>
    Promise.all([real, island].map(async (point) => (await call('elevation', point)).groundM !== null));
  await call('addTerrain', { path: writeHgt(scratchFolder(), 'N40W101', () => 321) });
  expect(await known()).toEqual([true, false]);
  await call('newProject', { name: 'Practice', ground: 'practice' });
  expect(await known()).toEqual([false, true]);
});

test('bad input is refused with its cause, and no file is replaced unasked', async () => {
  const call = await start();
  const { project } = await call('newProject', { name: 'Plan', ground: 'real' });
  await expect(call('edit', { type: 'addSite', at: { lat: 91, lon: 0 } })).rejects.toThrow(
    /^400: The value of lat/,
  );
  await expect(call('addTerrain', { path: scratchFolder() })).rejects.toThrow(/holds no terrain/);
  const path = join(scratchFolder(), 'copy.hopline');
  await call('saveCopy', { path });
  await expect(call('saveCopy', { path })).rejects.toThrow(/^409/);
  await expect(call('exportPlan', { format: 'csv', path: project.path, overwrite: true })).rejects.toThrow(
    /is a Hopline project/,
  );
});
