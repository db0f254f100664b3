/* global API_URL */
import { createApi, rateLimit, send } from 'awaitpoint';

const api = createApi(API_URL)._USE(rateLimit({ concurrency: 1 }));

export default {
  async fetch(request) {
    const name = new URL(request.url).pathname.slice(1);
    if (name !== 'abandon') return new Response(await api(name));
    send(api.hang);
    await new Promise(resolve => setTimeout(resolve, 20));
    return new Response('left');
  },
};
