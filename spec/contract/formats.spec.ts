import { expect, it } from '@jest/globals';
import { FORMATS } from '../../lib/contract/formats.js';
import { echoing, judgeOf } from '../support/documents.js';
import { generatorIn } from '../support/generator.js';

const { load } = generatorIn('spec/support/generated/formats');

it.each([
  [
    'url',
    ['http://localhost:3000/a', 'https://10.0.0.1', 'https://ada:pw@例え.jp/a?b#c', 'http://[::1]:80/', 'ftp://a.test'],
    ['', 'a.test', 'localhost:3000', 'https://', 'https://a b.test/', 'http://a.test:port', 'http://[::1'],
  ],
  [
    'uri',
    ['https://a.test/b?c=%20#d', 'mailto:ada@a.test', 'urn:isbn:1', 'http://[::1]:80', 'http://[v1.a]/', 'file:///a'],
    [
      '/a',
      '//a.test',
      '1a:b',
      'https://a.test/b c',
      'https://a.test/%2',
      'http://[::x]/',
      'a:b#c#d',
      'http://a:b/',
      'a:é',
    ],
  ],
  ['uri-reference', ['', '/a', '../a?b', '#c', '//a.test', 'a/b:c'], ['a b', '\\a', '%', ':a', '/[a]']],
  ['uri-template', ['/a{/b,c*}{?d.e:3}', 'https://a.test/{+b}%20'], ['{a', '{}', '{a..b}', '{a:0}', 'a b', '{a-b}']],
  ['json-pointer', ['', '/', '/a~0b/~1 c'], ['a', '/~', '/~2']],
  ['json-pointer-uri-fragment', ['#', '#/a%20b/~1'], ['/a', '#a', '#/a b']],
  ['relative-json-pointer', ['0', '12#', '1/a'], ['', '01', '-1', '0##', '1a']],
  ['byte', ['', 'YQ==', 'YQ', 'YWI=', 'a-_+/A', 'YWJj\r\nYQ==\n'], ['not base64!', 'Y', 'YQ=', 'YQ===', '=YQ=', 'Y Q']],
  ['regex', ['^\\p{L}+$', '[\\P{Script=Greek}a]'], ['(', '\\\\p{L}']],
  ['email', ['ada@a.test'], ['ada', `${'a'.repeat(400)}@a.test`]],
  [
    'date-time',
    ['2026-01-02T03:04:05Z', '2026-01-02T03:04:05.678+01:00'],
    ['2026-01-02T03:04:05', '2026-02-30T00:00:00Z'],
  ],
  ['int32', [2 ** 31 - 1, -(2 ** 31), '9999999999'], [2 ** 31, -(2 ** 31) - 1, 1.5]],
  ['int64', [2 ** 63, -(2 ** 63)], [2 ** 64, 0.5]],
])('the format %s', async (format, valid, invalid) => {
  const { reply } = judgeOf(await load(echoing({ format })));
  const refused = [];
  for (const value of [...valid, ...invalid]) if ((await reply(value)).length) refused.push(value);
  expect(refused).toEqual(invalid);
});

it.each(Object.keys(FORMATS))('the format %s has a sample', async format => {
  const { reply, sample } = judgeOf(
    await load(echoing({ type: format.startsWith('int') ? 'integer' : 'string', format })),
  );
  expect(await reply(await sample())).toEqual([]);
});

it('a URL with a space gets its verdict', async () => {
  const { reply } = judgeOf(await load(echoing({ format: 'url' })));
  expect(await reply('https://mycompanyassets.storage.googleapis.com/my file.png')).toEqual([]);
  expect(await reply(`https://${'a'.repeat(60)} .test`)).toEqual(['must have the format "url"']);
});

it.each([
  ['uri', 'data:image/png;base64,'],
  ['uri-reference', '/'],
  ['uri-template', '{a}'],
  ['url', 'https://a.test/'],
  ['json-pointer', '/'],
  ['json-pointer-uri-fragment', '#/'],
  ['relative-json-pointer', '0/'],
  ['byte', ''],
])('9 MB in the format %s pass', async (format, start) => {
  const { reply } = judgeOf(await load(echoing({ format })));
  expect(await reply(start + 'AAAA'.repeat(2_250_000))).toEqual([]);
});
