import { createApi } from 'awaitpoint';

export async function load({ fetch, url }) {
  const api = createApi('/api', { fetch });
  const user = await api.users(7);

  const missing = await api.missing.catch(error => [error.status, error.body]);
  const other = await createApi(url.searchParams.get('other'), { fetch }).echo.post({ name: 'é' });
  return { values: [user, missing, await api.empty, other.body] };
}
