// npm start: the builder against a real json-server.
import jsonServer from 'json-server';
import { createApi, HTTPError } from 'awaitpoint';
import { withServer } from './with-server.js';

const app = jsonServer.create().use(jsonServer.router({ posts: [{ id: 1, title: 'Hello', author: 'ada' }] }));

await withServer(app, async url => {
  const api = createApi(url)._USE((request, next) => {
    console.log(`\n${request.method} ${request.url} ${request.body ?? ''}`);
    return next(request);
  });

  // References: nothing is sent yet, and each can be used many times.
  const posts = api.posts;
  const titles = posts._CHAIN(list => list.map(post => post.title));

  console.log(await posts);

  const created = await posts.post({ title: 'Proxies', author: 'grace' });
  console.log(created);

  console.log(await posts.get({ author: 'grace' }));
  console.log(await titles);

  const post = posts(created.id);
  console.log(await post.patch({ title: 'Frozen proxies' }));
  console.log(await post.delete());

  try {
    await post;
  } catch (error) {
    if (!(error instanceof HTTPError && error.status === 404)) throw error;
    console.log(`Handled: ${error.message}`);
  }
});
