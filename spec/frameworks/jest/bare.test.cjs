const { createApi, preview } = require('awaitpoint');

test('the package loads in jsdom, and names the global that a send lacks', async () => {
  const { users } = createApi(process.env.API_URL);
  expect((await preview(users(7))).method).toBe('GET');
  await expect(users).rejects.toThrow('no fetch');
  const bytes = Uint8Array.from([0x22, 0xc3, 0xa9, 0x22]);
  const fetch = async () => ({ status: 200, headers: new Headers(), arrayBuffer: async () => bytes.buffer });
  expect([typeof TextDecoder, await users({ fetch })]).toEqual(['undefined', 'é']);
});
