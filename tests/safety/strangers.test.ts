import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strToU8, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { createService } from '../../engine/service/service.ts';
import { scratchFolder } from '../support/scratch.ts';
import { callerOf } from '../support/service.ts';

test('an import follows no link or entity, and unpacks no file', async () => {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const service = createService({ kind: 'browser' });
  onTestFinished(() => Promise.all([service.close(), server.close()]));
  const [address, folder, call] = [
    `http://127.0.0.1:${server.address().port}`,
    scratchFolder(),
    callerOf(service),
  ];
  writeFileSync(join(folder, 'private.txt'), 'PRIVATE WORDS');

  const kml = `<?xml version="1.0"?>
    <!DOCTYPE kml SYSTEM "${address}/kml.dtd" [<!ENTITY private SYSTEM "${pathToFileURL(join(folder, 'private.txt'))}">]>
    <kml><Document>
      <NetworkLink><Link><href>${address}/more.kml</href></Link></NetworkLink>
      <Placemark><name>Hill &private;</name><styleUrl>${address}/style.kml#a</styleUrl>
        <Point><coordinates>10,47</coordinates></Point></Placemark>
    </Document></kml>`;
  const kmz = zipSync({
    'doc.kml': strToU8(kml),
    '../beside.txt': strToU8('x'),
    [join(folder, 'put.txt')]: strToU8('x'),
  });
  await call('newProject', { name: 'Guarded', ground: 'real', path: join(folder, 'plan.hopline') });
  const source = { name: 'gift.kmz', base64: Buffer.from(kmz).toString('base64') };
  const { project } = await call('importSites', { source });

  expect(Object.values(project.plan.sites).map(({ name }) => name)).toEqual(['Hill &private;']);
  expect(asked).toEqual([]);
  expect(readdirSync(folder)).toEqual(['plan.hopline', 'private.txt']);
});
