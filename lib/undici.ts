export { undiciTransport, type UndiciOptions } from './transports/undici/transport.js';
