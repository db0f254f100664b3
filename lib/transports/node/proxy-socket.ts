import type { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { connect as connectPlainly, isIP, isIPv6, type Socket } from 'node:net';
import { connect as connectSecurely, createSecureContext, type SecureContext } from 'node:tls';
import type { TlsOptions } from '../../types/options.js';
import { hostOf, portOf, type ProxyAddress } from './proxy-address.js';

// http-proxy-agent, https-proxy-agent and undici's ProxyAgent each let a path, a header or the other end's name
// decide where a request goes or whom a certificate is checked against. So both transports use this instead.

const LONGEST_HEAD = 65_536;

/** Called once. The socket is closed by then if there is an error. */
export type OnReady = (error?: Error) => void;

function extraAuthorities(): Buffer[] {
  try {
    return [readFileSync(process.env.NODE_EXTRA_CA_CERTS ?? '')];
  } catch {
    return [];
  }
}

/** All that the process trusts, and `ca` too. The `ca` option would replace the former. */
function trustingAlso(ca: NonNullable<TlsOptions['ca']>): SecureContext {
  const trust = createSecureContext();
  const store = trust.context as { addCACert(pem: string | Uint8Array): void };
  // Node.js 20 forgets the extra ones when one is added.
  for (const pem of [...extraAuthorities(), ca].flat()) store.addCACert(pem);
  return trust;
}

/** Makes connections to one proxy. Each method gives its socket at once, and destroying that gives up. */
export class ProxyConnector {
  readonly #trust: SecureContext | undefined;

  constructor(
    private readonly proxy: ProxyAddress,
    { ca }: TlsOptions = {},
  ) {
    this.#trust = ca && proxy.url.protocol === 'https:' ? trustingAlso(ca) : undefined;
  }

  /** For plain http, where the proxy is sent the whole URL. */
  connect(onReady: OnReady): Socket {
    const { url } = this.proxy;
    const address = { host: hostOf(url), port: portOf(url) };
    const servername = isIP(address.host) ? undefined : address.host;
    const isSecure = url.protocol === 'https:';
    const socket = isSecure
      ? connectSecurely({ ...address, servername, secureContext: this.#trust, ALPNProtocols: ['http/1.1'] })
      : connectPlainly(address);
    const fail = (error: Error): void =>
      onReady(Object.assign(error, { message: `could not reach the proxy: ${error.message}` }));
    return socket
      .setNoDelay()
      .once('error', fail)
      .once(isSecure ? 'secureConnect' : 'connect', () => {
        socket.off('error', fail);
        onReady();
      });
  }

  /** For https, where the caller then starts TLS on the socket. */
  tunnel(host: string, port: number, onReady: OnReady): Socket {
    const target = `${isIPv6(host) ? `[${host}]` : host}:${port}`;
    const fields = Object.entries({ host: target, ...this.proxy.headers }).map(([name, value]) => `${name}: ${value}`);
    const socket = this.connect(error => {
      if (error) return onReady(error);
      socket.write([`CONNECT ${target} HTTP/1.1`, ...fields, '', ''].join('\r\n'));
      awaitConsent(socket, onReady);
    });
    return socket;
  }
}

/** Reads the answer to a CONNECT. A refusal is an error, and is never passed off as the server's own reply. */
function awaitConsent(socket: Socket, onReady: OnReady): void {
  let head = '';
  const finish = (error?: Error): void => {
    socket.off('readable', read).off('end', hungUp).off('error', finish);
    if (error) socket.destroy();
    onReady(error);
  };
  const hungUp = (): void => finish(Object.assign(new Error('the proxy closed the tunnel'), { code: 'ECONNRESET' }));
  const read = (): void => {
    for (let chunk; head.length < LONGEST_HEAD && (chunk = socket.read() as Buffer | null);) {
      head += chunk.toString('latin1');
    }
    head = head.replace(/^(HTTP\/1\.[01] 1\d\d[^]*?\n\r?\n)+/, '');
    if (head.length < LONGEST_HEAD && !/\n\r?\n/.test(head)) return;
    const status = /^HTTP\/1\.[01] (\d{3})/.exec(head)?.[1] ?? 'its answer is not HTTP';
    finish(status.startsWith('2') ? undefined : new Error(`the proxy refused a tunnel (${status})`));
  };
  socket.on('readable', read).on('end', hungUp).on('error', finish);
}
