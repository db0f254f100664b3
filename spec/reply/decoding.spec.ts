import { describe, expect, it } from '@jest/globals';
import { events, lines, ParseError } from '../../lib/index.js';
import { collect, failure } from '../support/outcomes.js';
import { reply, serve } from '../support/server.js';
import { TRANSPORTS } from '../support/transports.js';

const latin1 = text => Buffer.from(text, 'latin1');
const xml = (encoding, text) => `<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`;
const SSE = 'text/event-stream';

describe.each(TRANSPORTS)('decoding on %s', (_name, createApi) => {
  const answering = (type, body, status = 200) =>
    createApi(async () => (await serve(res => reply(res, body, status, { 'content-type': type }))).url);
  const dataOf = async node => (await collect(events(node))).map(event => event.data);

  it.each([
    ['UTF-8 JSON labelled Latin-1', 'application/json; charset=ISO-8859-1', '"é"', 'é'],
    ['real Latin-1 JSON', 'application/json; charset=ISO-8859-1', latin1('"é"'), 'é'],
    ['text as its label says', 'text/plain; charset=ISO-8859-1', 'é', 'Ã©'],
    ['declared Latin-1', 'application/xml', latin1(xml('ISO-8859-1', 'é')), xml('ISO-8859-1', 'é')],
    ['declared ISO-2022-JP', 'text/xml', xml('ISO-2022-JP', '\x1b$B$"\x1b(B'), xml('ISO-2022-JP', 'あ')],
    ['UTF-16LE with no mark', 'text/xml', Buffer.from(xml('UTF-16', 'é'), 'utf16le'), xml('UTF-16', 'é')],
    ['UTF-16BE with no mark', 'text/xml', Buffer.from(xml('UTF-16', 'é'), 'utf16le').swap16(), xml('UTF-16', 'é')],
    ['UTF-8 that declares UTF-16', 'text/xml', xml('UTF-16', 'é'), xml('UTF-16', 'é')],
    ['the header before the declaration', 'text/xml; charset=utf-8', xml('ISO-8859-1', 'é'), xml('ISO-8859-1', 'é')],
    ['a meta tag', 'text/html', latin1('<meta charset=windows-1252>\x80'), '<meta charset=windows-1252>€'],
    ['past a meta tag in a comment', 'text/html', '<!-- <meta charset=latin1> -->é', '<!-- <meta charset=latin1> -->é'],
    ['JSON of only white space', 'application/json', ' \r\n', undefined],
  ])('reads %s', async (_kind, type, body, expected) => expect(await answering(type, body, 202)).toBe(expected));

  it('reads NDJSON in UTF-8 that is labelled Latin-1', async () => {
    expect(await collect(lines(answering('application/x-ndjson; charset=ISO-8859-1', '"é"\n')))).toEqual(['é']);
  });

  it.each([
    ['another charset', `${SSE}; charset=windows-1252`, 'data: é\n\n', ['é']],
    ['the label of plain text', 'text/plain', 'data: 1\n\n', ['1']],
    ['the label of HTML', 'text/html', 'data: 1\n\n', ['1']],
    ['a second byte-order mark', SSE, '\ufeff\ufeffdata: 1\n\ndata: 2\n\n\ufeffdata: 3\n\n', ['2']],
    ['a bad byte in a comment', SSE, latin1(':\xff\nother: \xff\ndata: 1\n\n'), ['1']],
    ['pings and [DONE] as text', SSE, 'data:\n\ndata: [DONE]\n\n', ['', '[DONE]']],
  ])('reads events with %s', async (_kind, type, body, expected) =>
    expect(await dataOf(answering(type, body))).toEqual(expected),
  );

  it('takes [DONE] for the end, with no blank line after it', async () => {
    const node = answering(SSE, 'data: 1\n\ndata: [DONE]\n')._AS('json');
    expect((await collect(events(node))).map(event => event.data)).toEqual([1]);
  });

  it('skips pings and ends at [DONE] when events are JSON, even with reconnect', async () => {
    const node = answering(SSE, 'data:\n\ndata: 1\n\ndata: [DONE]\n\n')._AS('json');
    expect(await collect(events(node, { reconnect: true }))).toMatchObject([{ data: 1 }]);
  });

  it.each(['Service is starting', 'Service is starting\n\n', ''])('refuses the plain text %j as events', async body => {
    expect(await failure(dataOf(answering('text/plain', body)))).toBeInstanceOf(ParseError);
  });

  it('resumes from the last id that a header can hold', async () => {
    const body = 'retry: 1\nid: 1\ndata: a\n\nid: \0\ndata: b\n\nid: x\x01\ndata: c\n\n';
    const { url, seen } = await serve((res, _request, count) =>
      count === 1 ? reply(res, body) : reply(res, undefined, 204),
    );
    expect((await collect(events(createApi(url), { reconnect: true }))).map(event => event.id)).toEqual([
      '1',
      '1',
      'x\x01',
    ]);
    expect(seen[1].headers['last-event-id']).toBe('1');
  });

  it.each([
    ['{"a":1}', { a: 1 }],
    ['no', 'no'],
    [latin1('\xff'), new Uint8Array([255])],
  ])("reads an error's body %j under a vendor's type", async (body, expected) => {
    expect((await failure(answering('application/x-amz-json-1.1', body, 400))).body).toEqual(expected);
  });
});
