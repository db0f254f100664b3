import { g as RecentMap, h as withoutUndefined, p as portOf, l as hostOf, n as noop } from './entries/pages/_page.js-jn21F41_.js';
import { h as http_default } from './node-fetch-2SP6XENG-D66xDtiV.js';
import https from 'node:https';
import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isIP, connect as connect$1, isIPv6 } from 'node:net';
import { connect, createSecureContext } from 'node:tls';
import 'node:stream';
import 'node:module';
import 'node:zlib';
import 'node:url';
import 'node:timers/promises';

var MAX_POOLS = 100;
var tlsSettingsOf = ({ tls = {} }) => withoutUndefined(tls);
function keyOf(route) {
  const hash = createHash("sha256").update(JSON.stringify([route.isSecure, route.proxy, route.socketPath]));
  for (const [name, value] of Object.entries(tlsSettingsOf(route)).sort(([a], [b]) => a < b ? -1 : 1)) {
    for (const part of [value].flat()) {
      const bytes = ArrayBuffer.isView(part) ? part : Buffer.from(String(part));
      hash.update(`${name} ${bytes.length} `).update(bytes);
    }
  }
  return hash.digest("base64");
}
function poolCache(create, retire2) {
  const pools = new RecentMap(MAX_POOLS, () => 1, retire2);
  return (route) => {
    const key = keyOf(route);
    const pool = pools.get(key) ?? create(route);
    pools.set(key, pool);
    return pool;
  };
}
var LONGEST_HEAD = 65536;
function extraAuthorities() {
  try {
    return [readFileSync(process.env.NODE_EXTRA_CA_CERTS ?? "")];
  } catch {
    return [];
  }
}
function trustingAlso(ca) {
  const trust = createSecureContext();
  const store = trust.context;
  for (const pem of [...extraAuthorities(), ca].flat()) store.addCACert(pem);
  return trust;
}
var ProxyConnector = class {
  constructor(proxy, { ca } = {}) {
    this.proxy = proxy;
    this.#trust = ca && proxy.url.protocol === "https:" ? trustingAlso(ca) : void 0;
  }
  proxy;
  #trust;
  /** For plain http, where the proxy is sent the whole URL. */
  connect(onReady) {
    const { url } = this.proxy;
    const address = { host: hostOf(url), port: portOf(url) };
    const servername = isIP(address.host) ? void 0 : address.host;
    const isSecure = url.protocol === "https:";
    const socket = isSecure ? connect({ ...address, servername, secureContext: this.#trust, ALPNProtocols: ["http/1.1"] }) : connect$1(address);
    const fail = (error) => onReady(Object.assign(error, { message: `could not reach the proxy: ${error.message}` }));
    return socket.setNoDelay().once("error", fail).once(isSecure ? "secureConnect" : "connect", () => {
      socket.off("error", fail);
      onReady();
    });
  }
  /** For https, where the caller then starts TLS on the socket. */
  tunnel(host, port, onReady) {
    const target = `${isIPv6(host) ? `[${host}]` : host}:${port}`;
    const fields = Object.entries({ host: target, ...this.proxy.headers }).map(([name, value]) => `${name}: ${value}`);
    const socket = this.connect((error) => {
      if (error) return onReady(error);
      socket.write([`CONNECT ${target} HTTP/1.1`, ...fields, "", ""].join("\r\n"));
      awaitConsent(socket, onReady);
    });
    return socket;
  }
};
function awaitConsent(socket, onReady) {
  let head = "";
  const finish = (error) => {
    socket.off("readable", read).off("end", hungUp).off("error", finish);
    if (error) socket.destroy();
    onReady(error);
  };
  const hungUp = () => finish(Object.assign(new Error("the proxy closed the tunnel"), { code: "ECONNRESET" }));
  const read = () => {
    for (let chunk; head.length < LONGEST_HEAD && (chunk = socket.read()); ) {
      head += chunk.toString("latin1");
    }
    head = head.replace(/^HTTP\/1\.1 1\d\d[^]*?\n\r?\n/, "");
    if (head.length < LONGEST_HEAD && !/\n\r?\n/.test(head)) return;
    const status = /^HTTP\/1\.[01] (\d{3})/.exec(head)?.[1] ?? "its answer is not HTTP";
    finish(status.startsWith("2") ? void 0 : new Error(`the proxy refused a tunnel (${status})`));
  };
  socket.on("readable", read).on("end", hungUp).on("error", finish);
}

// lib/transports/node/network-agents.ts
var KEEP_ALIVE = { keepAlive: true, scheduling: "lifo", timeout: 5e3 };
function connectingWith(agent, open, finish) {
  const createSocket = agent.createSocket.bind(agent);
  return Object.assign(agent, {
    createConnection: (target) => finish(target, target.socket),
    createSocket(request, target, done) {
      const abandon = () => socket.destroy(new Error("Nobody waits for this connection"));
      const socket = open(target, (error) => {
        request.off("abort", abandon);
        if (error) return done(error);
        try {
          createSocket(request, { ...target, socket }, done);
        } catch (badSettings) {
          socket.destroy();
          done(badSettings);
        }
      }).on("error", noop);
      request.once("abort", abandon);
    }
  });
}
function createAgent(route) {
  const { proxy, isSecure, socketPath, tls } = route;
  const options = { ...KEEP_ALIVE, ...socketPath && { socketPath } };
  const agent = isSecure ? new https.Agent({ ...options, ...tlsSettingsOf(route) }) : new http_default.Agent(options);
  if (!proxy) return agent;
  const connector = new ProxyConnector(proxy, tls);
  const startTls = agent.createConnection.bind(agent);
  return connectingWith(
    agent,
    ({ host, port }, onReady) => isSecure ? connector.tunnel(host, port, onReady) : connector.connect(onReady),
    (target, socket) => isSecure ? startTls(target) : socket
  );
}
function retire(agent) {
  agent.maxFreeSockets = 0;
  for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy();
}
var pooledAgent = poolCache(createAgent, retire);

export { pooledAgent };
//# sourceMappingURL=network-agents-Y5TGFGSE-BQ-Fu7l4.js.map
