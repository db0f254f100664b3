import { describe, expect, it } from '@jest/globals';
import { APIFactory, camelCase, createApi as createNodeApi, download, HTTPError } from 'awaitpoint';
import { failure } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const asBytes = text => Buffer.from(text).toString('latin1');

async function nameOf(disposition, path = 'bills/7') {
  const { url } = await serve(res =>
    res.writeHead(200, disposition ? { 'content-disposition': disposition } : {}).end(),
  );
  return (await download(createNodeApi(url)._URL(`${url}/${path}`))).name;
}

describe.each(TRANSPORTS)('download on %s', (_name, createApi) => {
  it('gives the bytes as they came, with their name, type and date', async () => {
    const bytes = Buffer.from([0xef, 0xbb, 0xbf, 0xe9]);
    const { url } = await serve(res =>
      res
        .writeHead(200, {
          'content-type': 'text/csv',
          'content-disposition': `attachment; filename="${asBytes('é 7.csv')}"`,
          'last-modified': new Date(1000).toUTCString(),
        })
        .end(bytes),
    );
    const file = await download(createApi(url).bill);
    expect([file.name, file.type, file.lastModified, Buffer.from(await file.arrayBuffer())]).toEqual([
      'é 7.csv',
      'text/csv',
      1000,
      bytes,
    ]);
  });

  it('names a file by the URL that answered', async () => {
    const { url } = await serve((res, request) =>
      request.url === '/latest' ? reply(res, '', 302, { location: '/v2%20final.zip?key=s3cret' }) : res.end(),
    );
    expect(await download(createApi(url).latest)).toMatchObject({ name: 'v2 final.zip', size: 0 });
  });
});

it.each([
  ['attachment; filename="bill 7.pdf"', 'bill 7.pdf'],
  ['attachment;FILENAME = bill 7.pdf ; size=1', 'bill 7.pdf'],
  ['inline; filename="a \\"b\\"; c.txt"', 'a "b"; c.txt'],
  ['attachment; name="x; filename=no.txt"; xfilename=no.txt; filename=a.txt', 'a.txt'],
  ['filename="100%25.txt"', '100%25.txt'],
  ['attachment; filename="\xe9.txt"', 'é.txt'],
  [`attachment; filename="rates.txt"; filename*=UTF-8''%E2%82%AC%20rates.txt`, '€ rates.txt'],
  [`attachment; filename*=iso-8859-1'en'%A3.txt; filename=b.txt`, '£.txt'],
  [`attachment; filename*=UTF-8''%E2%82; filename=b.txt`, 'b.txt'],
  [`attachment; filename*=UTF-8''50%; filename=b.txt`, 'b.txt'],
  [`attachment; filename*=koi8-r''%C1; filename=b.txt`, 'b.txt'],
  ['attachment', '7'],
  ['attachment; filename=""', '7'],
  [undefined, '7'],
])('the header %s names the file %s', async (disposition, name) => expect(await nameOf(disposition)).toBe(name));

it.each([
  ['filename="../../etc/passwd"', 'passwd'],
  ['filename="C:\\\\Users\\\\a.exe"', 'a.exe'],
  ['filename=..\\a.exe', 'a.exe'],
  ['filename="C:a.exe"', 'a.exe'],
  [`filename*=UTF-8''..%2F..%5Ca%00%0A.txt`, 'a.txt'],
  [`filename*=UTF-8''a%E2%80%AEfdp.exe`, 'afdp.exe'],
  [`filename*=UTF-8''.%00.; filename=" .. "`, '7'],
  ['filename="."', '7'],
  ['filename="a/"', '7'],
])('the name in %s cannot leave its folder', async (disposition, name) => expect(await nameOf(disposition)).toBe(name));

it('nor can a name from the URL', async () => {
  const names = [
    await nameOf('', 'a%2F..%2Fb'),
    await nameOf('', 'a%2F..'),
    await nameOf('', 'bills/'),
    await nameOf('', ''),
  ];
  expect(names).toEqual(['b', 'download', 'bills', 'download']);
});

it("skips the node's result hooks, schema and chain, but an error's body is data", async () => {
  const { url } = await serve((res, request) => reply(res, { a_b: 1 }, request.url === '/gone' ? 404 : 200));
  const api = createNodeApi(url)
    ._USE(camelCase(), { result: body => ({ body }) })
    ._CHAIN(() => 0);
  const never = { '~standard': { version: 1, vendor: 'a', validate: () => ({ issues: [{ message: 'no' }] }) } };
  expect(await (await download(api.file._AS(never))).text()).toBe('{"a_b":1}');
  const error = await failure(download(api.gone));
  expect([error instanceof HTTPError, error.body]).toEqual([true, { body: { aB: 1 } }]);
});

it('rejects what it cannot send', async () => {
  expect((await failure(download(APIFactory(fetch)('http://127.0.0.1:1')))).message).toMatch(
    /download needs a createApi node/,
  );
});
