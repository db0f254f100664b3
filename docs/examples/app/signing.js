// Each hop gets its own AWS signature.
import { AwsV4Signer } from 'aws4fetch';
import { createApi } from 'awaitpoint';
import { withServer } from '../with-server.js';

const keys = { accessKeyId: 'EXAMPLE', secretAccessKey: 'example', service: 'execute-api', region: 'eu-west-1' };

const signing = {
  async hop(request, next) {
    const { method, url, headers, body } = request;
    const signed = await new AwsV4Signer({ ...keys, method, url, headers, body }).sign();
    return next({ ...request, headers: Object.fromEntries(signed.headers) });
  },
};

await withServer(
  ({ headers }, response) => response.end(headers.authorization),
  async url => console.log(await createApi(url)._USE(signing).orders.post({ sku: 'a1' })),
);
