// OpenTelemetry's own instrumentations, in an ES module that never imports node:http.
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { UndiciInstrumentation } from '@opentelemetry/instrumentation-undici';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { createApi, send } from 'awaitpoint';
import { undiciTransport } from 'awaitpoint/undici';

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
new HttpInstrumentation().enable();
new UndiciInstrumentation().enable();
const tracer = trace.getTracer('app');

/** Gives the span that was active for the send. */
const inSpan = node =>
  tracer.startActiveSpan('load', async span => {
    await send(node);
    assert.equal(trace.getActiveSpan(), span, 'a send came back in another context');
    return span;
  });

for (const [name, fetch] of Object.entries({ default: undefined, global: 'global', undici: undiciTransport() })) {
  const api = createApi(process.argv[2], { fetch });
  // The later rounds reuse connections that other spans have opened.
  for (const method of ['GET', 'POST', 'GET']) {
    exporter.reset();
    const ids = ['a', 'b', 'c'];
    const parents = await Promise.all(ids.map(id => inSpan(api(id)._METHOD(method))));
    await setImmediate();
    const seen = exporter.getFinishedSpans().map(({ kind, attributes, parentSpanContext, status }) => ({
      isClient: kind === SpanKind.CLIENT,
      id: (attributes['url.full'] ?? attributes['http.url']).at(-1),
      parent: parentSpanContext?.spanId,
      failed: status.code === SpanStatusCode.ERROR,
    }));
    assert.deepEqual(
      seen.sort((first, second) => first.id.localeCompare(second.id)),
      ids.map((id, index) => ({ isClient: true, id, parent: parents[index].spanContext().spanId, failed: false })),
      `${method} on the ${name} transport gave ${JSON.stringify(seen)}`,
    );
  }
}
