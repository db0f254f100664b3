// What a phone provides below React Native's JavaScript: the network, blobs and files. Bytes are held as a character each.
import { answer } from '../app-server.js';

const FILES = { 'file:///photo.png': 'pixels' };
const blobs = new Map();
const aborted = new Set();
let lastId = 0;

// Hermes' command line runs timers in the order that they were set, whatever their delays. A phone keeps time.
if (globalThis.HermesInternal) {
  const { setTimeout: later } = globalThis;
  const timers = new Map();
  let [now, lastTimer] = [0, 0];
  const runNext = () => {
    const [id, timer] = [...timers].sort(([a, one], [b, other]) => one.due - other.due || a - b)[0] ?? [];
    if (!timers.delete(id)) return;
    now = timer.due;
    timer.run();
  };
  globalThis.setTimeout = (run, ms = 0) => (timers.set(++lastTimer, { run, due: now + ms }), tick(), lastTimer);
  globalThis.clearTimeout = id => void timers.delete(id);
  // Its promises run on those timers too, so ours wait for them to settle.
  let isTicking = false;
  const tick = () => {
    if (isTicking) return;
    isTicking = true;
    const step = turns => {
      if (turns) return later(() => step(turns - 1), 0);
      runNext();
      isTicking = false;
      if (timers.size) tick();
    };
    step(500);
  };
}

const toBytes = text => unescape(encodeURIComponent(text));
const bytesIn = ({ blobId, offset, size }) => blobs.get(blobId).slice(offset, offset + size);
const base64 = () => require('base64-js');
const emit = (name, ...values) =>
  require('react-native/Libraries/EventEmitter/RCTDeviceEventEmitter').default.emit(name, values);

/** The runner gives a real connection where the engine has one. */
const wire = request =>
  globalThis.wire
    ? globalThis.wire(request)
    : Promise.resolve(answer({ ...request, url: request.url.replace(/^http:\/\/[^/]*/, '') }));

function encode({ string, blob, base64: encoded, formData }, headers) {
  if (blob) return decodeURIComponent(escape(bytesIn(blob)));
  if (encoded) return String.fromCharCode(...base64().toByteArray(encoded));
  if (!formData) return string ?? '';
  headers['content-type'] = 'multipart/form-data; boundary=native';
  const parts = formData.map(part => {
    const fields = Object.entries(part.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    return `--native\r\n${fields.join('')}\r\n${part.string ?? FILES[part.uri]}\r\n`;
  });
  return `${parts.join('')}--native--\r\n`;
}

globalThis.nativeModuleProxy = {
  PlatformConstants: { getConstants: () => ({ isTesting: true, reactNativeVersion: {} }) },
  BlobModule: {
    getConstants: () => ({}),
    addNetworkingHandler() {},
    release() {},
    createFromParts: (parts, id) =>
      blobs.set(id, parts.map(({ type, data }) => (type === 'blob' ? bytesIn(data) : toBytes(data))).join('')),
  },
  FileReaderModule: {
    readAsText: async data => decodeURIComponent(escape(bytesIn(data))),
    readAsDataURL: async data =>
      `data:;base64,${base64().fromByteArray([...bytesIn(data)].map(each => each.charCodeAt(0)))}`,
  },
  Networking: {
    abortRequest: id => aborted.add(id),
    sendRequest({ method, url, headers, data, responseType }, onId) {
      const id = ++lastId;
      const body = encode(data, headers);
      onId(id);
      wire({ method, url, headers, body }).then(reply => {
        if (!reply || aborted.has(id)) return;
        const bytes = toBytes(reply.body);
        blobs.set(`reply ${id}`, bytes);
        const asBlob = { blobId: `reply ${id}`, offset: 0, size: bytes.length };
        emit('didSendNetworkData', id, body.length, body.length);
        emit('didReceiveNetworkResponse', id, reply.status, reply.headers, url);
        emit(
          'didReceiveNetworkData',
          id,
          responseType === 'blob' ? asBlob : base64().fromByteArray([...bytes].map(each => each.charCodeAt(0))),
        );
        emit('didCompleteNetworkResponse', id, '', false);
      });
    },
  },
};

// React Native has these. The Hermes that npm offers is older than any that it ships, and lacks `at` as well.
globalThis.performance = { now: () => Date.now() };
globalThis.queueMicrotask = callback => void Promise.resolve().then(callback);
for (const prototype of [Array.prototype, Object.getPrototypeOf(Uint8Array.prototype)]) {
  if (prototype.at) continue;
  Object.defineProperty(prototype, 'at', {
    value(index) {
      return this[index < 0 ? this.length + index : index];
    },
  });
}
