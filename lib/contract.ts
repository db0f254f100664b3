export { bodySchema } from './contract/body-schema.js';
export { conform } from './contract/conform.js';
