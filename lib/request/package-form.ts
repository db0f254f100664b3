import type { BodyStream, PackageForm } from '../types/options.js';
import { isObject } from '../util/guards.js';
import { toBytes, type NodeStream } from '../util/streams.js';

// A form of the `form-data` package is not iterable, forgets its errors, and never closes its files.

interface Insides extends PackageForm {
  readonly _streams?: readonly unknown[];
  readonly _currentStream?: unknown;
  on(event: string, listener: (value: never) => void): unknown;
  pause(): void;
  resume(): void;
  hasKnownLength?(): boolean;
  getLengthSync(): number;
}

const streams = /* @__PURE__ */ new WeakMap<PackageForm, ReadableStream<Uint8Array>>();

function toStream(form: Insides): ReadableStream<Uint8Array> {
  let isOpen = true;
  return new ReadableStream(
    {
      start(controller) {
        form.on('error', error => controller.error(error));
        form.on('end', () => isOpen && controller.close());
        form.on('data', chunk => {
          // It emits a number or a boolean as it was appended, and a file's chunks as they come.
          if (isOpen) controller.enqueue(toBytes(isObject(chunk) ? chunk : String(chunk)));
          if ((controller.desiredSize ?? 0) < -16) form.pause();
        });
      },
      pull: () => form.resume(),
      cancel() {
        isOpen = false;
        for (const part of [form._currentStream, ...(form._streams ?? [])]) {
          (part as { source?: NodeStream } | undefined)?.source?.destroy?.();
        }
      },
    },
    { highWaterMark: 0 },
  );
}

/** The form's one stream, which hears its errors from the first call on. */
export function streamOfPackageForm(form: PackageForm): ReadableStream<Uint8Array> {
  const stream = streams.get(form) ?? toStream(form as Insides);
  streams.set(form, stream);
  return stream;
}

export const encodePackageForm = (
  form: PackageForm,
): { body: BodyStream; type: string; length: number | undefined } => ({
  body: streamOfPackageForm(form),
  type: `multipart/form-data; boundary=${form.getBoundary()}`,
  length: (form as Insides).hasKnownLength?.() ? (form as Insides).getLengthSync() : undefined,
});
