import { expect, it } from '@jest/globals';
import nock from 'nock';
import { createApi } from '../../lib/index.js';
import { undiciTransport } from '../../lib/undici.js';
import { record } from '../support/mock.js';
import { reply, serve } from '../support/server.js';

it("nock sees node-fetch and Node's fetch, but neither sees nor stops undici", async () => {
  const { url } = await serve(res => reply(res, ['server']));
  record(['nock'], 200, url);
  nock.disableNetConnect();
  const answers = await Promise.all(
    [undefined, fetch, undiciTransport()].map(chosen => createApi(url, { fetch: chosen })),
  );
  expect(answers).toEqual([['nock'], ['nock'], ['server']]);
});
