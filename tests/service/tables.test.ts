import { expect, onTestFinished, test } from 'vitest';
import { startApp } from '../support/app.ts';
import { clientOf } from '../support/service.ts';

test('pasted circuits and dropped emitters are each one undo step, and their bad rows come back', async () => {
  const app = await startApp();
  onTestFinished(() => app.stop());
  const call = clientOf(app);
  await call('newProject', { name: 'Tables', ground: 'real' });
  for (const [lat, name] of ['Quay', 'Moor', 'Tor'].entries())
    await call('edit', { type: 'addSite', name, at: { lat: 1 + lat / 10, lon: 2 } });

  const text = 'from\tto\tvoice\nQuay\tMoor\t4\nQuay\tAsh\t1\nMoor\tTor\t9';
  expect(await call('importCircuits', { source: { text } })).toMatchObject({
    added: 2,
    unread: [{ line: 3 }],
  });
  const base64 = Buffer.from('lat,lon,frequency\n1,2.1,6100\n1,2.2,3050').toString('base64');
  const { project } = await call('importEmitters', { source: { name: 'others.csv', base64 } });
  expect(Object.values(project.plan.circuits)).toMatchObject([{ voice: 4 }, { voice: 9 }]);
  expect(Object.values(project.plan.emitters)).toHaveLength(2);

  await call('undo');
  await call('undo');
  const empty = await call('importCircuits', { source: { text: 'from,to,voice' } });
  expect(empty.added).toBe(0);
  const { sites, circuits, emitters } = empty.project.plan;
  expect([Object.keys(sites).length, circuits, emitters]).toEqual([3, {}, {}]);
});
