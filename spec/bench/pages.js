// The heap while a million items are paged, against what one page takes.
import { createApi, paginate } from '../../dist/index.js';
import { withServer } from '../../docs/examples/with-server.js';

const [ITEMS, PAGE] = [1e6, 5000];
const pageFrom = skip =>
  Array.from({ length: skip < ITEMS ? PAGE : 0 }, (_, n) => ({ id: skip + n, name: `Item ${skip + n}` }));
const listing = ({ url }, response) =>
  response
    .writeHead(200, { 'content-type': 'application/json' })
    .end(JSON.stringify(pageFrom(Number(url.split('=')[1] ?? 0))));
const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);

await withServer(listing, async url => {
  const { items } = createApi(url);
  for (let warm = 0; warm < 10; warm++) await items;
  const before = heap();
  const held = [];
  while (held.length < 20) held.push(await items);
  const onePage = (heap() - before) / held.splice(0).length;
  let [count, most] = [0, 0];
  for await (const item of paginate(items, { offset: 'skip' })) {
    if (item.id !== count++) throw new Error('An item is out of place');
    if (count % 100_000 === 1) most = Math.max(most, heap() - before);
  }
  console.log(`${count} items: the heap grew by at most ${(most / onePage).toFixed(1)} times one page of ${PAGE}.`);
});
