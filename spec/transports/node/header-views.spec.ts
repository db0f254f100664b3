import { describe, expect, it } from '@jest/globals';
import { FieldHeaders, RawHeaders } from '../../../lib/transports/node/header-views.js';

const bytes = text => Buffer.from(text, 'latin1');

describe.each([
  ['bytes', new RawHeaders(['Set-Cookie', 'a=1', 'X-Name', 'Zoë', 'X-None', '', 'set-cookie', 'b=2'].map(bytes))],
  ['text and lists', new RawHeaders(['Set-Cookie', ['a=1', bytes('b=2')], 'X-Name', 'Zoë', 'X-None', ''])],
  ['fields', new FieldHeaders({ 'set-cookie': ['a=1', 'b=2'], 'x-name': 'Zoë', 'x-none': '' })],
])("undici's headers as %s", (_shape, headers) => {
  it('give one by name, with repeats joined', () => {
    const names = ['set-cookie', 'x-name', 'x-none', 'x-gone'];
    expect(names.map(name => headers.get(name))).toEqual(['a=1, b=2', 'Zoë', '', null]);
  });

  it('keep cookies apart when listed', () => {
    expect([...new Headers([...headers])]).toEqual([
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
      ['x-name', 'Zoë'],
      ['x-none', ''],
    ]);
  });
});
