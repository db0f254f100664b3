import { describe, expect, it } from '@jest/globals';
import { bearer, createApi as createNodeApi, paginate } from '../../lib/index.js';
import { collect, failure } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

describe.each(TRANSPORTS)("an HTTPError's message on %s", (_name, createApi) => {
  it.each([
    [{ message: 'Name is taken' }, ': Name is taken'],
    [{ title: 'Invalid', detail: 'Name is taken' }, ': Name is taken'],
    [{ error: { code: 1, message: 'Name is taken' } }, ': Name is taken'],
    [{ error: 'invalid_grant', error_description: 'Expired' }, ': Expired'],
    [{ errors: [{ detail: 'Name is taken' }] }, ': Name is taken'],
    [{ detail: [{ loc: ['body'], msg: 'Field required' }] }, ': Field required'],
    ['Two\r\n  lines\x1b', ': Two lines'],
    [{ message: 'x'.repeat(300) }, `: ${'x'.repeat(199)}…`],
    ['<html>Oops</html>', ''],
    [{ id: 1 }, ''],
  ])('after the body %j ends in %j', async (body, reason) => {
    const { url } = await serve(res => reply(res, body, 400));
    expect((await failure(createApi(url))).message).toBe(`GET ${url} failed with 400 Bad Request${reason}`);
  });

  it("masks the request's own secrets, whole or in part", async () => {
    const message =
      'Bad tok-SECRET, ses-SECRET, pw-SECRET, own-SECRET, k SECRET/é, k%20SECRET%2F%C3%A9, pin 4321 at /a?key=other-SECRET';
    const { url } = await serve(res => reply(res, { message }, 403));
    const headers = { cookie: 'a=b1; id=ses-SECRET', 'x-basic': `Basic ${btoa('me:pw-SECRET')}` };
    const api = createApi(url, { headers, query: { key: 'k SECRET/é', pin: 4321 } })._USE(
      bearer({ token: 'tok-SECRET' }),
    );
    expect((await failure(api.post({ password: 'own-SECRET' }))).message).toMatch(
      /Forbidden: Bad (\*\*\*, ){6}pin \*\*\* at \/a$/,
    );
  });

  it('says where a redirect went, and that credentials were withheld', async () => {
    const other = await serve(res => reply(res, '', 401));
    const { url } = await serve(res => reply(res, '', 308, { location: `${other.url}/a?key=1` }));
    const api = createApi(url, { headers: { authorization: 'a' } });
    expect((await failure(api)).message).toBe(
      `GET ${url} failed with 401 Unauthorized (redirected to ${other.url}/a, so credentials were withheld)`,
    );
    expect([(await api._AS('response')).redirected, (await createApi(other.url)._AS('response')).redirected]).toEqual([
      true,
      false,
    ]);
  });
});

it('follows a next-page link that says http:// over https', async () => {
  const urls = [];
  const fetch = async url =>
    Response.json([urls.push(url)], {
      headers: urls.length < 2 ? { link: '<http://api.test/a?page=2>; rel=next' } : {},
    });
  expect(await collect(paginate(createNodeApi('https://api.test', { fetch }).a))).toEqual([1, 2]);
  expect(urls).toEqual(['https://api.test/a', 'https://api.test/a?page=2']);
});
