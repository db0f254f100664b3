import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';

/** A client in the style of the `request` package: one options object, a callback, and `json` as a flag or a body. */
export function callbackClient({ uri, method, headers, json, body }, callback) {
  const data = typeof json === 'object' ? json : body;
  const type = json && data !== undefined ? { 'content-type': 'application/json' } : {};
  httpRequest(uri, { method, headers: { ...headers, ...type } }, res => {
    text(res)
      .then(answer => callback(null, json ? JSON.parse(answer) : answer))
      .catch(error => callback(error));
  })
    .on('error', callback)
    .end(json ? JSON.stringify(data) : data);
}
