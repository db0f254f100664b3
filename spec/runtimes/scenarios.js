// The same scenarios for every runtime. They use nothing but the package and web globals.
import { createApi, events, HTTPError, paginate, progress, TimeoutError } from 'awaitpoint';

function same(actual, expected) {
  const [a, b] = [actual, expected].map(value => JSON.stringify(value));
  if (a !== b) throw new Error(`expected ${b}, got ${a}`);
}

const failure = node =>
  node.then(
    () => Promise.reject(new Error('expected a rejection')),
    error => error,
  );

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

const SCENARIOS = {
  async 'a reference'(api) {
    const url = api
      .echo('a b')
      ._QUERY({ q: 'é' })
      ._CHAIN(echo => echo.url);
    same([await url, await url], ['/api/echo/a%20b?q=%C3%A9', '/api/echo/a%20b?q=%C3%A9']);
  },
  async 'JSON in and out'(api) {
    const { method, type, body } = await api.echo.post({ name: '😀' });
    same([method, type, body], ['POST', 'application/json', '{"name":"😀"}']);
  },
  async 'an error'(api) {
    const error = await failure(api.missing);
    same([error instanceof HTTPError, error.status, error.body], [true, 404, { why: 'gone' }]);
  },
  retry: async api => same(await api.flaky(Math.random()), 2),
  timeout: async api => same((await failure(api.stall({ timeout: 200 }))) instanceof TimeoutError, true),
  async abort(api) {
    const controller = new AbortController();
    setTimeout(() => controller.abort('enough'), 50);
    same(await failure(api.stall({ signal: controller.signal })), 'enough');
  },
  async 'an upload'(api) {
    const reports = [];
    const echo = api.echo._USE(progress({ upload: report => reports.push(report) }));
    const { body, length } = await echo._POST({ form: { file: new File(['x'.repeat(100_000)], 'a.txt') } });
    same(
      [body.includes('filename="a.txt"'), Number(length), reports.at(-1).loaded === reports.at(-1).total],
      [true, body.length, true],
    );
    same((await echo.put(new Blob(['streamed']).stream())).body, 'streamed');
    same(reports.at(-1).loaded, 8);
    same(
      (
        await api.echo.put(
          (async function* () {
            yield 'yielded';
          })(),
        )
      ).body,
      'yielded',
    );
  },
  'a redirect': async api => same((await api.moved.post([1])).body, '[1]'),
  'a charset': async api => same(await api.latin, '€é'),
  pages: async api => same(await collect(paginate(api.pages(1))), [1, 2, 3]),
  events: async api =>
    same(
      (await collect(events(api.events))).map(event => event.data),
      ['one', 'two'],
    ),
};

/** Gives the number that passed, and throws at the first that fails. */
export async function runScenarios(base, options) {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    await scenario(createApi(base, options)).catch(cause =>
      Promise.reject(new Error(`${name}: ${cause?.stack ?? cause}`)),
    );
  }
  return Object.keys(SCENARIOS).length;
}
