import { isString, type Plain } from '../util/guards.js';

// What a server's runtime says of a failure. A browser says nothing.

/** Codes and messages of failures that another attempt would only repeat. */
const PERMANENT =
  /CERT|^UNABLE_TO|^ERR_(TLS|SSL|OSSL|INVALID)|EPROTO\b|ENOTFOUND|OVERFLOW|INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT|Z_DATA|\(407\)|integrity mismatch|bad port/;

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/\(407\)/, 'put the user and password in the proxy option'],
  [/ALTNAME.* the proxy:/, 'give the proxy by a name that its certificate has'],
  [/EXPIRED|NOT_YET_VALID/, "check the certificate's dates and this machine's clock"],
  [/ALTNAME/, 'set tls: { servername }'],
  [/CERTIFICATE_REQUIRED/, 'set tls: { cert, key }'],
  [
    /CERT|^UNABLE_TO/,
    'if you trust its issuer, set tls: { ca }, which replaces the default roots: to add one, give [...rootCertificates, ca]',
  ],
];

export interface Diagnosis {
  readonly reason: string;
  readonly isPermanent?: boolean;
  /** The transport has a limit of its own, and that has passed. */
  readonly isTimeout?: boolean;
}

/** `causes` are the error and all that lie under it, and `outer` is its own message, which often says little. */
export function diagnose(causes: readonly Plain[], outer: string, code = ''): Diagnosis {
  const inner = causes.map(each => (isString(each.message) ? each.message : '')).findLast(Boolean) ?? '';
  const reason = outer.includes(inner) ? outer : `${outer && `${outer} `}(${inner})`;
  const signs = `${code} ${inner
    .split(' ')
    .filter(word => !word.includes('//'))
    .join(' ')}`;
  const advice = ADVICE.find(([pattern]) => pattern.test(signs))?.[1];
  return {
    reason: advice ? `${reason}: ${advice}` : reason,
    isPermanent: PERMANENT.test(signs),
    isTimeout: /^UND_ERR_.*TIMEOUT/.test(code),
  };
}
