import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startBrowserHost, type BrowserHost } from '../../engine/service/browser-host.ts';
import { withPages } from '../../engine/service/pages.ts';
import { scratchFolder } from '../support/scratch.ts';

const folder = scratchFolder();
const pages = join(folder, 'pages');
mkdirSync(join(pages, 'assets'), { recursive: true });
writeFileSync(join(pages, 'index.html'), '<title>Page</title>');
writeFileSync(join(pages, 'assets/app-1.js'), 'export {};');
writeFileSync(join(folder, 'private.txt'), 'not a page');

const app = withPages(async (request) => Response.json({ echo: await request.text() }), pages);

let host: BrowserHost;
let address: URL;
let bearer: Record<string, string>;

beforeAll(async () => {
  host = await startBrowserHost(app);
  address = new URL(host.url);
  bearer = { Authorization: `Bearer ${address.searchParams.get('token')}` };
});
afterAll(() => host.close());

/** Unlike fetch, this sends the path and the Host header exactly as given. */
async function ask(path: string, headers: Record<string, string> = {}) {
  const request = get({ host: address.hostname, port: address.port, path, headers });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

async function signIn(): Promise<string> {
  return (await ask(`/${address.search}`)).headers['set-cookie']![0];
}

it('exchanges the printed token for a cookie that scripts cannot read', async () => {
  const cookie = await signIn();
  expect(address.hostname).toBe('127.0.0.1');
  expect(cookie).toMatch(new RegExp(`^hopline-${address.port}=\\w+; Path=/; HttpOnly; SameSite=Strict$`));
  expect((await ask('/', { Cookie: cookie.split(';')[0] })).body).toBe('<title>Page</title>');
});

it('passes a request with a bearer token to the service', async () => {
  const response = await fetch(new URL('/api/x', address), {
    method: 'POST',
    body: 'hello',
    headers: bearer,
  });
  expect(await response.json()).toEqual({ echo: 'hello' });
});

it.each(['/', '/api/x', '/?token=', `/?token=${'0'.repeat(48)}`])(
  'refuses %s without the token',
  async (path) => {
    expect((await ask(path)).status).toBe(401);
  },
);

it('refuses other hosts and other pages, even with the token', async () => {
  const Cookie = (await signIn()).split(';')[0];
  expect((await ask('/api/x', { ...bearer, Host: `other.invalid:${address.port}` })).status).toBe(403);
  expect((await ask('/api/x', { Cookie, Origin: 'http://other.invalid' })).status).toBe(403);
  expect((await ask('/api/x', { Cookie, 'Sec-Fetch-Site': 'same-site' })).status).toBe(401);
  expect((await ask('/api/x', { Cookie, Origin: address.origin })).status).toBe(200);
});

it('puts the content security policy on pages and on answers', async () => {
  for (const path of ['/', '/api/x']) {
    expect((await ask(path, bearer)).headers['content-security-policy']).toContain("script-src 'self';");
  }
  expect((await ask('/assets/app-1.js', bearer)).headers['content-type']).toMatch(/^text\/javascript/);
});

it.each(['/../private.txt', '/..%2fprivate.txt', '/assets', '/absent.js'])(
  'has no page at %s',
  async (path) => {
    expect((await ask(path, bearer)).status).toBe(404);
  },
);

it('makes a new token at each launch', async () => {
  const other = await startBrowserHost(app);
  expect(new URL(other.url).search).not.toBe(address.search);
  await other.close();
});

it('names a port that cannot be used', async () => {
  await expect(startBrowserHost(app, Number(address.port))).rejects.toThrow(`Port ${address.port} is in use`);
  await expect(startBrowserHost(app, 70_000)).rejects.toThrow('is not a port');
});
