/* global expect, test */
import { createApi } from 'awaitpoint';
import { server } from './setup.js';

const api = createApi('/api');
const describeOrder = id =>
  api.orders(id).then(
    ({ sku }) => sku,
    () => 'Something went wrong',
  );

test('shows the order', async () => {
  server.on(api.orders(7)).reply({ sku: 'a1' });
  expect(await describeOrder(7)).toBe('a1');
});

// It is meant to fail: the earlier rule is gone, and the app hides that.
test('would pass for the wrong reason', async () => {
  expect(await describeOrder(7)).toBe('Something went wrong');
});

test('shows an error', async () => {
  server.on(api.orders(7)).fail(404);
  expect(await describeOrder(7)).toBe('Something went wrong');
});
