export { defineClient, type CreateClient } from './openapi/define-client.js';
