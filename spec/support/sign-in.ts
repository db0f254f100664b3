import { defineSecurity } from '../../lib/openapi.js';
import { bearer } from '../../lib/index.js';

export const tokenIn = ({ headers }) => headers.authorization?.slice('Bearer '.length);

const security = defineSecurity({ schemes: { oauth: { kind: 'token' } }, requirements: [[['oauth']]] });

/** The two plugins that take `bearer`'s settings. */
export const SIGN_INS = { bearer, security: settings => security({ oauth: settings }) };

/** A promise, and the function that resolves it. */
export function gate<T = void>() {
  let open: (value: T) => void;
  const opened = new Promise<T>(resolve => (open = resolve));
  return { opened, open };
}
