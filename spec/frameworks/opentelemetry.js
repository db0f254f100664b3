import assert from 'node:assert/strict';
import { context, propagation, trace } from '@opentelemetry/api';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { createApi, rateLimit, send } from 'awaitpoint';

// It has no exporter, so nothing leaves the process.
new NodeTracerProvider().register();
const tracer = trace.getTracer('app');

const tracing = {
  hop(request, next) {
    const headers = { ...request.headers };
    propagation.inject(context.active(), headers);
    return next({ ...request, headers });
  },
};

const sent = new Map();
const record = {
  hop: (request, next) => (sent.set(request.url.split('/').at(-1), request.headers.traceparent), next(request)),
};
const api = createApi(process.argv[2])._USE(rateLimit({ concurrency: 1 }), tracing, record);

const spans = new Map();
function loadUser(id) {
  return tracer.startActiveSpan('load user', span => {
    spans.set(id, span);
    return send(api.users(id)).finally(() => span.end());
  });
}

await Promise.all(['a', 'b', 'c'].map(loadUser));
for (const [id, span] of spans) assert.ok(sent.get(id).includes(span.spanContext().spanId), 'a send left its span');

// A bare node is sent only once the callback has returned it. An async callback sends it while the span is active.
await tracer.startActiveSpan('bare', () => api.bare);
await tracer.startActiveSpan('async', async () => api.async);
assert.deepEqual([!!sent.get('bare'), !!sent.get('async')], [false, true]);
