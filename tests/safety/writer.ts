// Writes to a project through the service until it is killed, and prints the number of each confirmed step.
import { copyFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { createService } from '../../engine/service/service.ts';
import { callerOf } from '../support/service.ts';

const [work, folder, oldProject] = process.argv.slice(2);
const call = callerOf(createService({ kind: 'browser' }));

const STEPS = {
  edits: (step) => call('edit', { type: 'addSite', at: { lat: 10, lon: step / 100 }, name: `${step}/0` }),
  imports(step) {
    const rows = Array.from({ length: 40 }, (_, row) => `${step}/${row},${10 + row / 100},${step / 100}`);
    return call('importSites', { source: { text: ['Name,Latitude,Longitude', ...rows].join('\n') } });
  },
  migrations(step) {
    const path = join(folder, `${step}.hopline`);
    copyFileSync(oldProject, path);
    return call('openProject', { path });
  },
};

await call('newProject', { name: 'Killed', ground: 'real', path: join(folder, 'plan.hopline') });
for (let step = 1; ; step++) {
  await STEPS[work](step);
  writeSync(1, `${step}\n`);
}
