/**
 * @jest-environment ./environment.cjs
 */
const { createApi } = require('awaitpoint');

test('a request is sent from jsdom', async () => {
  expect(await createApi(process.env.API_URL).users(7).post({ a: 1 })).toEqual(['/users/7']);
});
