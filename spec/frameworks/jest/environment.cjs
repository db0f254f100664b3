const { TestEnvironment } = require('jest-environment-jsdom');

module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    Object.assign(this.global, { fetch, Headers, Response, FormData, Blob, AbortController });
    Object.assign(this.global, { ReadableStream, TextDecoder, TextEncoder });
  }
};
