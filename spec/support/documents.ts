import { conform } from 'awaitpoint/contract';
import { mock } from 'awaitpoint/testing';

export const ref = name => ({ $ref: `#/components/schemas/${name}` });
export const TEXT = { type: 'string' };
export const INTEGER = { type: 'integer' };

/** An object that requires all of these fields. */
export const object = (properties, more = {}) => ({
  type: 'object',
  required: Object.keys(properties),
  properties,
  ...more,
});

export const json = schema => ({ content: { 'application/json': { schema } } });

/** A document whose `/a` takes and gives one schema. */
export const echoing = (schema, schemas = {}, openapi = '3.1.0') => ({
  openapi,
  paths: {
    '/a': {
      post: { requestBody: json(schema), responses: { 204: {} } },
      get: { responses: { 200: json(schema) } },
    },
  },
  components: { schemas },
});

/** Asks a generated module and its contract about `/a`. A drift is its pointer and its message. */
export function judgeOf({ createClient, contract }) {
  async function driftsOf(nodeOf, response) {
    const drifts = [];
    const onDrift = ({ pointer, message }) => drifts.push(`${pointer} ${message}`.trim());
    await nodeOf(createClient({ fetch: async () => response })._USE(conform(contract, { onDrift })));
    return drifts;
  }
  const ofText = text =>
    driftsOf(api => api.a, new Response(text, { headers: { 'content-type': 'application/json' } }));
  return {
    request: value => driftsOf(api => api.a._POST({ json: value }), new Response(null, { status: 204 })),
    reply: value => ofText(JSON.stringify(value)),
    ofText,
    sample: () => createClient({ fetch: mock({ contract, global: false }).fetch }).a,
  };
}
