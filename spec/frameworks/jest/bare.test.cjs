const { createApi, preview } = require('awaitpoint');

test('the package loads in jsdom, and names the global that a send lacks', async () => {
  const { users } = createApi(process.env.API_URL);
  expect((await preview(users(7))).method).toBe('GET');
  await expect(users).rejects.toThrow('no fetch');
  const fetch = async () => ({ status: 200, headers: new Headers(), arrayBuffer: async () => new ArrayBuffer(1) });
  await expect(users({ fetch })).rejects.toThrow('no TextDecoder');
});
