import { createApi, download } from 'awaitpoint';

export async function save(url, id) {
  const api = createApi(url);
  const file = await download(api.bills(id).pdf);
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
