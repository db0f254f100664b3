// Runs under happy-dom and under jsdom, whose FormData, File and Blob are their own.
import { Blob as NodeBlob } from 'node:buffer';
import { createApi, HTTPError, progress, toCurl } from 'awaitpoint';
import { undiciTransport } from 'awaitpoint/undici';
import { describe, expect, test } from 'vitest';

describe.each([
  ['the default transport', undefined],
  ['undici', undiciTransport()],
  ['the global fetch', 'global'],
])('%s', (_name, fetch) => {
  const api = createApi(process.env.API_URL, { fetch });
  const photo = new File(['pixels é'], 'a.png', { type: 'image/png' });
  const MULTIPART = /name="title"\r\n\r\nHi\r\n[^]*filename="a.png"\r\nContent-Type: image\/png\r\n\r\npixels é\r\n/i;

  test('sends JSON', async () => {
    expect(await api.echo.post({ name: 'é' })).toMatchObject({ type: 'application/json', body: '{"name":"é"}' });
  });

  test('sends a form with a file', async () => {
    const data = new FormData();
    data.append('title', 'Hi');
    data.append('photo', photo);
    const watched = api._USE(progress({ upload() {} }));
    for (const node of [
      api.echo.post(data),
      api.echo._POST({ form: { title: 'Hi', photo } }),
      watched.echo.post(data),
    ]) {
      const { type, body } = await node;
      expect([type, body]).toEqual([
        expect.stringMatching(/^multipart\/form-data; boundary=/),
        expect.stringMatching(MULTIPART),
      ]);
    }
    expect(await toCurl(api.echo.post(data))).toContain('pixels');
  });

  test("sends a Blob, of the page's make or of Node.js's", async () => {
    for (const blob of [
      photo,
      new Blob([photo], { type: 'image/png' }),
      new NodeBlob(['pixels é'], { type: 'image/png' }),
    ]) {
      expect(await api.echo.put(blob)).toMatchObject({ type: 'image/png', body: 'pixels é' });
      expect((await api.echo._PUT({ form: { blob, bytes: new Uint8Array([65]) } })).body).toMatch(
        /\npixels é\r[^]*\nA\r/,
      );
    }
  });

  test('refuses a file inside JSON', async () => {
    await expect(api.echo.post({ photo }).then()).rejects.toThrow(/json cannot hold .*File at "photo"/);
  });

  test('aborts a send', async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 20);
    await expect(api.hang({ signal: controller.signal }).then()).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('reads an error', async () => {
    const error = await api.invalid.catch(reason => reason);
    expect([error instanceof HTTPError, error.status, error.body]).toEqual([true, 422, { message: 'naïve 😀' }]);
  });
});
