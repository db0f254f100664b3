export { conform } from './contract/conform.js';
