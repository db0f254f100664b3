// Items from page after page, following the Link header.
import jsonServer from 'json-server';
import { createApi, paginate } from 'awaitpoint';
import { withServer } from './with-server.js';

const posts = Array.from({ length: 5 }, (_, index) => ({ id: index + 1 }));

await withServer(jsonServer.create().use(jsonServer.router({ posts })), async url => {
  for await (const post of paginate(createApi(url).posts.get({ _page: 1, _limit: 2 }))) console.log(post);
});
