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

it.each([
  [
    'Spring',
    {
      error: 'Bad Request',
      path: '/users',
      errors: [
        {
          codes: ['NotBlank.user.email'],
          arguments: [{ codes: ['user.email'] }],
          defaultMessage: 'must not be blank',
          field: 'email',
        },
        { codes: ['Same.user'], defaultMessage: 'passwords differ' },
      ],
    },
    'email: must not be blank; passwords differ',
  ],
  ['ASP.NET', { title: 'Invalid.', errors: { Email: ['is required', 'is short'] } }, 'Invalid. Email: is required'],
  [
    'FluentValidation',
    [{ propertyName: 'Email', errorMessage: 'is required', attemptedValue: 's3cret' }],
    'Email: is required',
  ],
  [
    'Laravel',
    { message: 'Give an email.', errors: { email: ['Give an email.'], 'a.0': ['Bad'] } },
    'email: Give an email.; a.0: Bad',
  ],
  ['Rails', { email: ["can't be blank"] }, "email: can't be blank"],
  ["Rails' details", { errors: { email: [{ error: 'taken', value: 's3cret' }] } }, 'email: taken'],
  ["Rails' full messages", { errors: ['Email is taken', 'Name is short'] }, 'Email is taken; Name is short'],
  [
    'JSON:API',
    { errors: [{ title: 'Invalid', detail: 'is taken', source: { pointer: '/email' } }] },
    'email: is taken',
  ],
  [
    'NestJS',
    { message: ['a is empty', 'b is empty', 'c is empty', 'd is empty'], error: 'Bad Request' },
    'a is empty; b is empty; c is empty',
  ],
  [
    'class-validator',
    {
      message: [
        {
          target: { tags: ['s3cret'] },
          property: 'address',
          children: [{ property: 'zip', constraints: { min: 'is short' } }],
        },
      ],
    },
    'address.zip: is short',
  ],
  [
    'FastAPI',
    { detail: [{ type: 'missing', loc: ['body', 'tags', 0], msg: 'is missing', input: { a: ['s3cret'] } }] },
    'tags.0: is missing',
  ],
  [
    'zod',
    { success: false, error: { name: 'ZodError', issues: [{ path: ['body'], message: 'Required' }] } },
    'body: Required',
  ],
  ["zod's bare list", [{ code: 'custom', path: ['a', 1], message: 'Required' }], 'a.1: Required'],
  ["zod's flat form", { errors: { formErrors: [], fieldErrors: { email: ['Required'] } } }, 'email: Required'],
  [
    'RFC 7807',
    { title: 'Invalid.', 'invalid-params': [{ name: 'age', reason: 'is negative' }] },
    'Invalid. age: is negative',
  ],
  [
    "zod's flat form, bare",
    { formErrors: ['Passwords differ'], fieldErrors: { a: ['Bad'] } },
    'Passwords differ; a: Bad',
  ],
  ["zod's flat form, as details", { error: 'Invalid.', details: { fieldErrors: { a: ['Bad'] } } }, 'Invalid. a: Bad'],
  ['zod 4', { error: { name: 'ZodError', message: '[{"path":["a"],"message":"Bad"}]' } }, 'a: Bad'],
  ['a list as the error', { error: [{ name: 'ValidationError', message: 'Bad', path: 'a' }] }, 'a: Bad'],
  ['Django, with a field named details', { details: ['is blank'], email: ['Bad'] }, 'details: is blank; email: Bad'],
  ['a server that sends its stack', { message: 'Oops', details: ['at /srv/db.js:1'] }, 'Oops'],
  ['Django, for a list', [{}, { title: ['is blank'] }], 'title: is blank'],
  ['lists nested without end', `{"errors":${'['.repeat(50_000)}${']'.repeat(50_000)}}`, undefined],
])('the reason of an error from %s names each field', async (_name, body, reason) => {
  const { url } = await serve(res => reply(res, body, 400, { 'content-type': 'application/json' }));
  expect((await failure(createNodeApi(url))).reason).toBe(reason);
});

it('a reason does not quote a nested password', async () => {
  const { url } = await serve(res =>
    reply(res, { details: [{ path: ['user', 'password'], message: 'Not s3cret-9' }] }, 400),
  );
  expect((await failure(createNodeApi(url).post({ user: { password: 's3cret-9' } }))).reason).toBe(
    'user.password: Not ***',
  );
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
