export { mock } from './testing/mock.js';
export { ANY } from './testing/pattern.js';
export type { MockRule, MockServer } from './testing/types.js';
