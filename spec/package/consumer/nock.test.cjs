const nock = require('nock');
const { createApi, HTTPError } = require('awaitpoint');

nock.disableNetConnect();

test('works in a CommonJS project under stock Jest, with nock', async () => {
  nock('http://api.test').post('/users', { name: 'Ada' }).reply(201, { id: 1 }).get('/users/2').reply(404);
  const { users } = createApi('http://api.test');
  expect(await users.post({ name: 'Ada' })).toEqual({ id: 1 });
  await expect(users(2)).rejects.toBeInstanceOf(HTTPError);
});
