import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { hasShared } from '../support/shared.ts';

const wanted = process.argv.slice(2);
const parts = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.bench.ts'));

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of hasShared ? parts : []) {
  if (wanted.length > 0 && !wanted.some((part) => name.startsWith(part))) continue;
  console.log(`\n${name.replace('.bench.ts', '')}`);
  await import(`./${name}`);
}
