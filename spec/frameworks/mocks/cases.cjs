// One small app and its tests, which every runner takes unchanged. A runner gives `test`, the package and its fake timers.

function appOn({ bearer, createApi, events, isErrorOf, paginate }, url) {
  const open = createApi(url);
  const { orders, feed } = open._USE(bearer({ token: 'old', refresh: async () => (await open.login.post()).token }));
  const all = async items => {
    const list = [];
    for await (const item of items) list.push(item);
    return list;
  };
  return {
    list: () => orders.get({ state: 'open' }),
    create: order =>
      orders
        .post(order)
        .catch(error => (isErrorOf(error, orders._POST, 422) ? error.body.field : Promise.reject(error))),
    attach: (id, file) => orders(id).files._POST({ form: { file } }),
    everything: () => all(paginate(orders, { items: 'data', page: 'page' })),
    news: async () => (await all(events(feed._AS('json')))).map(event => event.data),
  };
}

function same(got, wanted) {
  if (JSON.stringify(got) !== JSON.stringify(wanted)) throw new Error(`Got ${JSON.stringify(got)}`);
}

/** `timers` has `fake()`, `advance(ms)` and `real()`. */
module.exports = function cases({ test, library, testing: { ANY, mock }, url, timers }) {
  const api = library.createApi(url);
  const CASES = {
    async 'a list'(app, server) {
      server.on(api.orders.get({ state: 'open' })).reply([{ id: 1 }]);
      same(await app.list(), [{ id: 1 }]);
    },
    async 'a create, and a 422'(app, server) {
      server.on(api.orders._POST).reply(({ json }) => ({ id: 8, ...json }));
      server.on(api.orders.post({ sku: '' })).fail(422, { field: 'sku' });
      same([await app.create({ sku: 'a1' }), await app.create({ sku: '' })], [{ id: 8, sku: 'a1' }, 'sku']);
    },
    async 'an upload'(app, server) {
      server.on(api.orders(ANY).files._POST).reply(({ params, form }) => [params[0], form.file.name, form.file.size]);
      same(await app.attach(7, new File(['héllo'], 'a.txt')), ['7', 'a.txt', 6]);
    },
    async 'a retry'(app, server) {
      server.on(api.orders).delay(20).reply([]);
      server.on(api.orders).once().fail(503);
      same([await app.list(), server.calls(api.orders).length], [[], 2]);
    },
    async 'a refreshed token'(app, server) {
      server.on(api.login._POST).reply({ token: 'new' });
      server.on(api.orders).reply(({ headers }) => [headers.authorization]);
      server.on(api.orders).once().fail(401);
      same(await app.list(), ['Bearer new']);
    },
    async pages(app, server) {
      server.on(api.orders).reply(({ query: { page = 1 } }) => ({ data: page < 3 ? [Number(page)] : [] }));
      same(await app.everything(), [1, 2]);
    },
    async 'an event stream'(app, server) {
      server.on(api.feed).reply('data: {"id":1}\n\ndata: {"id":2}\n\n');
      same(await app.news(), [{ id: 1 }, { id: 2 }]);
    },
  };

  const { setTimeout: realTimeout } = globalThis;
  async function underFakeTimers(run) {
    timers.fake();
    let isDone = false;
    const running = run();
    const stop = () => (isDone = true);
    running.then(stop, stop);
    for (let turns = 0; !isDone && turns < 500; turns++) {
      await new Promise(resolve => realTimeout(resolve, 1));
      await timers.advance(50);
    }
    timers.real();
    same(isDone, true);
    return running;
  }

  for (const [name, check] of Object.entries(CASES)) {
    async function run() {
      const server = mock();
      await check(appOn(library, url), server).finally(server.restore);
      same(server.unused(), []);
    }
    test(name, run);
    if (timers) test(`${name}, with fake timers`, () => underFakeTimers(run));
  }
};
