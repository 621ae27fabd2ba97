// Makes the calls that standard input lists, and prints what each said.
import { readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { createService } from '../../engine/service/service.ts';
import { callerOf } from '../support/service.ts';

// A write past the size limit must fail as on a full disk, and not end the process.
process.on('SIGXFSZ', () => {});
const calls = JSON.parse(readFileSync(0, 'utf8'));
const service = createService({ kind: 'browser' });
const call = callerOf(service);

// No folder is read-only to root. What is loaded on first use must be loaded while the checkout can be read.
if (process.env.UNPRIVILEGED && process.getuid() === 0) {
  await call('openSample', { sample: 'practice-island' });
  new Sqlite().close();
  process.setgid(65_534);
  process.setuid(65_534);
}

const said = [];
for (const [name, input] of calls)
  said.push(
    await call(name, input).then(
      () => 'done',
      ({ message }) => message,
    ),
  );
console.log(JSON.stringify(said));
await service.close();
