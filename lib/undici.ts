export { undiciTransport, type UndiciOptions } from './transports/undici.js';
