export { parseWithBigints } from './openapi/bigints.js';
export { defineClient, type CreateClient } from './openapi/define-client.js';
export { defineSecurity, type Security } from './openapi/security.js';
export { defineOperations, type OperationOf } from './openapi/operation-of.js';
