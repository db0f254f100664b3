import assert from 'node:assert/strict';
import { isErrorOf, paginate, type Plugin } from 'awaitpoint';
import { BYTES, DRIFTING, failure, idsOf, PASSWORD, same, SEEDED } from '../checks.js';
import { createClient, security } from '../generated/django.js';

export async function callAll(watch: Plugin) {
  const open = createClient()._USE(watch);
  const { token } = await open.login.post({ username: 'ada', password: PASSWORD });
  const { products } = open._USE(security({ tokenAuth: `Token ${token}` }));

  same(
    await idsOf(paginate(products.get({ search: 'lamp' }), { items: 'results', page: 'page', more: 'next' })),
    SEEDED,
  );
  const { id, released, state } = await products.post({
    name: 'Desk',
    price: '1.00',
    manual: new File([BYTES], 'a.pdf'),
  });
  same([released, state], [null, 'new']);
  same(await products(id).leaflet, BYTES);
  same((await products(id).put({ name: 'Desk', price: '2.00', released: '2026-01-02' })).released, '2026-01-02');
  same((await products(id).patch({ state: 'used', released: null })).released, null);
  same((await products(id)).price, '2.00');
  const stock = await products(id).stock;
  same('count' in stock && stock.count, 4);
  same(await products(id).delete(), undefined);
  same((await open.schema)['openapi'], '3.0.3');

  const invalid = await failure(products.post({ name: 'Desk', price: '1234567' }));
  assert.ok(isErrorOf(invalid, products._POST, 400));
  same(invalid.body.price?.length, 1);
  assert.match(invalid.message, /price/);
  return () => products(1)(DRIFTING).then();
}
