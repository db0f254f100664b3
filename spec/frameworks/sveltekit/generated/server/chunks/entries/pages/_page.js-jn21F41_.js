import { Buffer as Buffer$1 } from 'node:buffer';
import { Readable } from 'node:stream';
import { isIP, BlockList } from 'node:net';

// lib/util/recent-map.ts
var RecentMap = class {
  constructor(capacity, weigh = () => 1, onDrop) {
    this.capacity = capacity;
    this.weigh = weigh;
    this.onDrop = onDrop;
  }
  capacity;
  weigh;
  onDrop;
  #entries = /* @__PURE__ */ new Map();
  // A Map's own order would do, but finding its first key takes longer with every deletion.
  #oldest;
  #newest;
  #weight = 0;
  get(key) {
    const entry = this.#entries.get(key);
    if (entry && entry !== this.#newest) {
      this.#unlink(entry);
      this.#append(entry);
    }
    return entry?.value;
  }
  set(key, value) {
    this.delete(key);
    const entry = { key, value, weight: this.weigh(value) };
    if (entry.weight > this.capacity) return;
    this.#entries.set(key, entry);
    this.#append(entry);
    this.#weight += entry.weight;
    while (this.#oldest && this.#weight > this.capacity) {
      this.onDrop?.(this.#oldest.value);
      this.delete(this.#oldest.key);
    }
  }
  delete(key) {
    const entry = this.#entries.get(key);
    if (!entry) return;
    this.#entries.delete(key);
    this.#unlink(entry);
    this.#weight -= entry.weight;
  }
  #append(entry) {
    entry.older = this.#newest;
    entry.newer = void 0;
    if (this.#newest) this.#newest.newer = entry;
    this.#newest = entry;
    this.#oldest ??= entry;
  }
  #unlink({ older, newer }) {
    if (older) older.newer = newer;
    else this.#oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
  }
};

// lib/util/guards.ts
var tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);
var isString = (value) => typeof value === "string";
var isNumber = (value) => typeof value === "number";
var isFunction = (value) => typeof value === "function";
var isObject = (value) => typeof value === "object" && value !== null;
var isList = Array.isArray;
var isDate = (value) => tagOf(value) === "Date";
function isPlain(value) {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}
var isBytes = (value) => ArrayBuffer.isView(value) || tagOf(value) === "ArrayBuffer";
var isInstance = (value) => tagOf(value) === "Object" && !isPlain(value);
var has$1 = (value, ...members) => isInstance(value) && members.every((name) => name in value);
var isBlob = (value) => /^(Blob|File)$/.test(tagOf(value)) || has$1(value, "slice", "size", "type");
var isUrl = (value) => tagOf(value) === "URL" || has$1(value, "href", "searchParams");
var isParams = (value) => tagOf(value) === "URLSearchParams" || has$1(value, "append", "getAll", "sort");
var isFormData = (value) => tagOf(value) === "FormData" || has$1(value, "append", "getAll") && !isParams(value);

// lib/util/noop.ts
var noop = () => void 0;

// lib/util/misuse.ts
function misuse(message) {
  throw new TypeError(message);
}
function kindOf(value) {
  if (value == null || isNumber(value) || typeof value === "boolean") return String(value);
  return `a value of type ${isInstance(value) && value.constructor?.name || tagOf(value)}`;
}
function mustBe(what, expected, given) {
  if (given instanceof Promise) given.catch(noop);
  return misuse(`${what} must be ${expected}, not ${kindOf(given)}`);
}

// lib/util/build.ts
var FOR_SERVERS = true;
var FOR_PHONES = true;
var pageUrl = () => globalThis.location?.href;
var platformGlobal = (name, polyfill = "it") => globalThis[name] ?? misuse(`This environment has no ${name}: add ${polyfill} to globalThis`);
var needStreams = () => platformGlobal("ReadableStream", "web-streams-polyfill's");

// lib/util/records.ts
var ownValue = (record, name) => Object.hasOwn(record, name) ? record[name] : void 0;
function mapValues(record, change) {
  const changed = { ...record };
  for (const key of Object.keys(changed)) changed[key] = change(changed[key], key);
  return changed;
}
var omit = (record, drops) => Object.fromEntries(Object.entries(record).filter(([key, value]) => !drops(key, value)));
var withoutUndefined = (record) => omit(record, (_, value) => value === void 0);
function pairsOf(source, option) {
  if (isPlain(source)) return Object.entries(source);
  const pairs = isObject(source) && Symbol.iterator in source && [...source];
  return pairs && pairs.every((pair) => isList(pair) && pair.length === 2 && isString(pair[0])) ? pairs : mustBe(option, "a plain object or [name, value] pairs", source);
}
var jsonFormOf = (value) => isObject(value) && "toJSON" in value && isFunction(value.toJSON) ? value.toJSON() : value;
function asPlain(value) {
  if (!isInstance(value) || Symbol.iterator in value || "pipe" in value || "then" in value) return value;
  if (isBlob(value) || isFormData(value)) return value;
  const data = jsonFormOf(value);
  return isInstance(data) ? { ...data } : data;
}

// lib/request/segments.ts
var BARE = /^[\w-]+$/;
function encodeText(text) {
  try {
    return BARE.test(text) ? text : encodeURIComponent(text);
  } catch {
    return misuse("Text for a URL or form has a lone surrogate: use toWellFormed()");
  }
}
function decodeText(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
var refuseDots = (segment) => /^(\.|%2e){1,2}$/i.test(segment) ? misuse(`"${segment}" cannot be a path segment: it would change the path`) : segment;
function encodeSegment(text, hasSlash) {
  if (hasSlash) misuse("A name or an argument is one segment: for a path write _PATH('a/b')");
  return refuseDots(encodeText(text || misuse("An empty string cannot be a path segment: is an id missing?")));
}
function toSegment(given) {
  const data = isObject(given) && !isDate(given) && !isUrl(given) ? jsonFormOf(given) : given;
  if (isString(data) || typeof data === "bigint" || isNumber(data) && Math.abs(data) < 2 ** 53) return data;
  const advice = isFunction(given) ? " (await a node; for a hook, _USE)" : "";
  return mustBe("A path segment", `a string, a safe number or a bigint${advice}`, given);
}
var encodeData = (data) => isString(data) && !BARE.test(data) ? encodeSegment(data, data.startsWith("/")) : data;
function encodeName(name) {
  const isBare = BARE.test(name);
  if (isBare ? name === "undefined" || name === "null" || name === "NaN" : name.startsWith("[object ")) {
    misuse(`"${name}" cannot be a name: is an id missing? To mean the word, write node('${name}')`);
  }
  return isBare ? name : encodeSegment(name, name.includes("/")).replace(/%(3A|40|24|2C|3D)/g, decodeText);
}

// lib/request/plain-url.ts
var PARTS = /^([a-z][a-z\d+.-]*:)?(?:\/\/(?:([^/?#:]*):?([^/?#]*)@)?([^/?#]*))?([^?#]*)(\?[^#]*)?(#.*)?$/is;
var HOST = /^([^\s:<>[\]^|%]+|\[[\da-f:.]+\])(:\d+)?$/;
var isSound;
var hasSoundUrl = () => isSound ??= new URL("b", "http://h.test/a").href === "http://h.test/b";
var encode = (text) => text.replace(/[^!-~]+|["<>]/g, encodeURIComponent);
function withoutDots(path) {
  const kept = [];
  const segments = path.split("/").slice(1);
  for (const [index, segment] of segments.entries()) {
    const dots = segment.replace(/%2e/gi, ".");
    if (dots === "..") kept.pop();
    if (dots !== "." && dots !== "..") kept.push(segment);
    else if (index === segments.length - 1) kept.push("");
  }
  return `/${kept.join("/")}`;
}
function plainUrl(text, base) {
  const from = base === void 0 ? void 0 : plainUrl(String(base));
  const written = text.trim().replace(/[\t\n\r]/g, "").replace(/^[^?#]*/, (start) => start.replaceAll("\\", "/"));
  const [, scheme, user, secret, authority, path = "", query, hash = ""] = PARTS.exec(written) ?? [];
  const protocol = (scheme ?? from?.protocol)?.toLowerCase();
  const parent = authority === void 0 && protocol === from?.protocol ? from : void 0;
  const host = parent?.host ?? authority?.toLowerCase().replace(protocol === "https:" ? /:(443)?$/ : /:(80)?$/, "") ?? "";
  if (!protocol || !HOST.test(host)) throw new TypeError("Invalid URL");
  const [username, password] = [parent?.username ?? encode(user ?? ""), parent?.password ?? encode(secret ?? "")];
  const isRelative = parent && !path.startsWith("/");
  const pathname = withoutDots(
    encode(isRelative ? path ? parent.pathname.replace(/[^/]*$/, "") + path : parent.pathname : path)
  );
  const search = query === void 0 ? !path && parent?.search || "" : encode(query);
  const credentials = username || password ? `${username}${password && ":"}${password}@` : "";
  const href = `${protocol}//${credentials}${host}${pathname}${search}${encode(hash)}`;
  const origin = `${protocol}//${host}`;
  return { href, origin, protocol, username, password, host, pathname, search, hash, toString: () => href };
}

// lib/request/base.ts
var UNKNOWN_BASE = { origin: "", path: "", pairs: [] };
var NO_LOCATION = "http://relative.invalid";
var keyOf = (pair) => decodeText(pair.replace(/=.*/, "").replaceAll("+", " "));
var splitQuery = (search) => search.length > 1 ? search.slice(1).split("&") : [];
function parseUrl(text, base) {
  try {
    return FOR_PHONES && !hasSoundUrl() ? plainUrl(text, base) : new URL(text, base);
  } catch {
    return void 0;
  }
}
var isHttp = (url) => /^https?:$/.test(url?.protocol ?? "");
var urlText = (url, what) => isString(url) || isUrl(url) ? String(url).trim() : mustBe(what, "a string or a URL", url);
function toBasic({ username, password }) {
  const toByte = (_, hex) => String.fromCharCode(parseInt(hex, 16));
  if (!username && !password) return void 0;
  return `Basic ${btoa(`${username}:${password}`.replace(/%([\da-f]{2})/gi, toByte))}`;
}
function parseBase(given) {
  const text = urlText(given, "The base");
  const written = text.replace(/\?.*/s, "");
  if (/[#\t\n\r]/.test(text)) misuse("The base cannot hold # or a line break: percent-encode it");
  if (/^(\.{0,2}\/|$)/.test(written)) {
    return { origin: "", path: written, pairs: splitQuery(text.slice(written.length)) };
  }
  if (!/^https?:\/\//i.test(text)) misuse("The base is missing its scheme: start it with https:// or http://");
  const url = parseUrl(text) ?? misuse("The base is not a valid URL");
  return {
    origin: url.origin,
    path: url.pathname === "/" && !written.endsWith("/") ? "" : url.pathname,
    pairs: splitQuery(url.search),
    authorization: toBasic(url)
  };
}
var toBase = (given) => isFunction(given) ? async () => parseBase(await given()) : parseBase(given);
function resolveLink(link, from) {
  const url = parseUrl(link, parseUrl(from, pageUrl() ?? NO_LOCATION)) ?? misuse("The link is not a valid URL");
  const relative = url.origin === NO_LOCATION && !url.pathname.startsWith("//");
  return { origin: relative ? "" : `${url.protocol}//${url.host}`, path: url.pathname, pairs: splitQuery(url.search) };
}
function onOrigin(link, base) {
  const origin = base.origin || resolveLink("", base.path).origin;
  if (link.origin !== origin && link.origin.replace("http:", "https:") !== origin) {
    misuse(`The link leads to another origin, ${link.origin}: make a separate API for it`);
  }
  return { ...link, origin };
}

// lib/transports/node/proxy-address.ts
var hostOf = ({ hostname }) => hostname.replace(/^\[|\]$/g, "");
var portOf = ({ port, protocol }) => Number(port || (protocol === "https:" ? 443 : 80));
function parseProxy(given, source = "proxy") {
  const url = isString(given) || isUrl(given) ? parseUrl(String(given)) : void 0;
  if (url?.protocol.startsWith("socks")) {
    misuse(`${source} must be an http(s) URL, not ${url.protocol}//: for SOCKS, give an agent or a dispatcher`);
  }
  const example = "a URL such as http://user:password@host:8080";
  if (!isHttp(url)) mustBe(source, source === "proxy" ? `'env' or ${example}` : example, given);
  if ((url.pathname + url.search + url.hash).includes("@")) {
    misuse(`${source} must be percent-encoded where its password holds /, ? or #`);
  }
  const authorization = toBasic(url);
  return { url: new URL(url.origin), headers: authorization ? { "proxy-authorization": authorization } : {} };
}

// lib/errors.ts
var BRAND = /* @__PURE__ */ Symbol.for("awaitpoint.error");
var withoutQuery = (url) => url.replace(/[?#].*/s, "");
function attribute(error, { method, url }) {
  error.method = method;
  error.url = withoutQuery(url);
  error.message = `${method} ${error.url} ${error.message}`;
}
var ApiError = class _ApiError extends Error {
  /** @internal A class's identity across builds, where minifiers cannot rename it. */
  static kind = "ApiError";
  /** `problem` finishes the sentence "GET https://host/path …". A plugin may leave `request` to the send. */
  constructor(request, problem, options) {
    super(problem, options);
    this.name = new.target.kind;
    Object.defineProperty(this, BRAND, {});
    if (request) attribute(this, request);
  }
  /** @internal The ESM and CommonJS builds each have their own classes. */
  static [Symbol.hasInstance](value) {
    if (!(Object.hasOwn(this, "kind") && BRAND in Object(value))) return super[Symbol.hasInstance](value);
    return this === _ApiError || value.constructor.kind === this.kind;
  }
};
var HTTPError = class extends ApiError {
  /** @internal */
  static kind = "HTTPError";
  constructor(request, { status, statusText, headers }, body, options) {
    super(request, `failed with ${status} ${statusText}`.trim(), options);
    Object.defineProperty(Object.assign(this, { status, statusText, body }), "headers", { value: headers });
  }
};
var NetworkError = class extends ApiError {
  /** @internal */
  static kind = "NetworkError";
};
var TimeoutError = class extends ApiError {
  /** @internal */
  static kind = "TimeoutError";
};
var ParseError = class extends ApiError {
  /** @internal */
  static kind = "ParseError";
  constructor(request, problem, status, text, options) {
    super(request, problem, options);
    Object.assign(this, { status, text });
  }
};
var ValidationError = class extends ApiError {
  /** @internal */
  static kind = "ValidationError";
  constructor(request, issues, value) {
    const path = issues[0]?.path?.map((step) => String(typeof step === "object" ? step.key : step)).join(".");
    super(request, `failed validation${path ? ` at ${path}` : ""}: ${issues[0]?.message ?? ""}`);
    Object.assign(this, { issues, value });
  }
};
var LimitError = class extends ApiError {
  /** @internal */
  static kind = "LimitError";
};

// lib/util/soon.ts
var isPending = (value) => isFunction(value?.then);
var whenReady = (value, use) => isPending(value) ? value.then(use) : use(value);

// lib/util/copy.ts
var MAX_DEPTH = 1e3;
function enter(ancestors, value) {
  if (ancestors.includes(value)) misuse("The data is circular: remove the cycle");
  if (ancestors.push(value) > MAX_DEPTH) throw new LimitError(void 0, `has data nested over ${MAX_DEPTH} deep`);
}
function copy(value, ancestors) {
  if (!isObject(value)) return value;
  if (isList(value) || isPlain(value)) {
    enter(ancestors ??= [], value);
    const copyItem = (item) => copy(item, ancestors);
    const copied = isList(value) ? value.map(copyItem) : mapValues(value, copyItem);
    ancestors.pop();
    return copied;
  }
  if (isDate(value)) return /* @__PURE__ */ new Date(+value);
  if (isParams(value)) return new URLSearchParams([...value]);
  return tagOf(value) === "Headers" ? new Headers(value) : value;
}

// lib/util/rules.ts
var isAmount = (value) => isNumber(value) && value >= 0;
var isCount = (value) => isAmount(value) && value === Math.floor(value);
var A_FUNCTION = ["a function", isFunction];
var A_STRING = ["a string", isString];
var A_BOOLEAN = ["a boolean", (value) => typeof value === "boolean"];
var A_COUNT = ["a whole number", isCount];
var A_DURATION = ["a number of ms, 0 or more", isAmount];
function enforce([expected, accepts], name, value) {
  if (value !== void 0 && !accepts(value)) mustBe(name, expected, value);
}
function checkSettings(owner, given, rules) {
  const known = Object.keys(rules).join(", ");
  if (!isPlain(given)) mustBe(`${owner}'s settings`, `{ ${known} }`, given);
  for (const [name, value] of Object.entries(given)) {
    enforce(
      ownValue(rules, name) ?? misuse(`${owner} has no setting ${name}: use ${known}`),
      `${owner}'s ${name}`,
      value
    );
  }
  return true;
}

// lib/util/utf8.ts
function charactersOf(bytes) {
  let text = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return text;
}
function encodeUtf8(text) {
  if (globalThis.TextEncoder) return new TextEncoder().encode(text);
  const wellFormed = text.replace(/[\ud800-\udfff]/gu, "\uFFFD");
  return Uint8Array.from(unescape(encodeURIComponent(wellFormed)), (character) => character.charCodeAt(0));
}
var decoder;
function decodeUtf8(bytes) {
  try {
    if (!globalThis.TextDecoder) return decodeURIComponent(escape(charactersOf(bytes)));
    return (decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch {
    return void 0;
  }
}

// lib/util/streams.ts
var ASYNC_ITERATOR = Symbol.asyncIterator ?? "@@asyncIterator";
var isStream = (value) => isObject(value) && (isFunction(value.getReader) || ASYNC_ITERATOR in value);
var heard = /* @__PURE__ */ new WeakSet();
function hearErrors(stream) {
  if (!heard.has(stream)) stream.on?.("error", noop);
  heard.add(stream);
}
function readerOf(stream) {
  if ("getReader" in stream) return stream.getReader();
  const chunks = stream[ASYNC_ITERATOR]();
  return {
    read: () => chunks.next(),
    async cancel() {
      stream.destroy?.();
      await chunks.return?.();
    }
  };
}
function closeStream(stream) {
  if (!stream.locked) readerOf(stream).cancel().catch(noop);
}
function toBytes(chunk) {
  if (isString(chunk)) return encodeUtf8(chunk);
  return tagOf(chunk) === "Uint8Array" ? chunk : mustBe("A stream's chunk", "text or bytes", chunk);
}

// lib/request/query.ts
var SEPARATORS = { comma: ",", space: " ", pipe: "|" };
function textOfValue(given, key) {
  if (given === null) return "";
  const value = jsonFormOf(given);
  if (isString(value)) return value;
  return Number.isFinite(value) || /^(Boolean|BigInt)$/.test(tagOf(value)) ? value.toString() : misuse(`"${key}" in a query or form cannot be ${kindOf(given)}: convert it first`);
}
var isFile = (value) => isBlob(value) || isBytes(value) || isStream(value) || tagOf(value) === "UriFile";
var nests = (value) => isList(value) || isPlain(value);
function flattenValue(key, value, style, emit) {
  if (isPlain(value)) return flatten(value, style, emit, key);
  if (!isList(value)) return emit(key, value);
  const indexed = style === "indices" || style !== "brackets" && value.some(nests);
  if (isString(style) && SEPARATORS[style] && !indexed && value.length && !value.some(isFile)) {
    return emit(key, [...value]);
  }
  const suffix = style === "brackets" && !key.endsWith("[]") ? "[]" : "";
  for (const [index, item] of value.entries()) flattenValue(key + (indexed ? `[${index}]` : suffix), item, style, emit);
}
function flatten(data, style, emit, parent) {
  for (const name of Object.keys(data)) {
    const value = data[name];
    if (value !== void 0) flattenValue(parent === void 0 ? name : `${parent}[${name}]`, value, style, emit);
  }
}
function encodeValue(value, key, style) {
  if (!isList(value)) return encodeText(textOfValue(value, key));
  return value.map((item) => encodeValue(item, key, style)).join(encodeURI(SEPARATORS[style ?? ""] ?? ""));
}
function encodeQuery(query, style) {
  if (typeof style === "function") {
    const text2 = style(copy(withoutUndefined(query)));
    if (!isString(text2)) mustBe("queryStyle's result", "a string", text2);
    return text2.replace(/^\?/, "").replace(/[^!-~]+|#/g, encodeText);
  }
  let text = "";
  flatten(query, style, (key, value) => text += `${text && "&"}${encodeText(key)}=${encodeValue(value, key, style)}`);
  return text;
}
function paramsOf(query) {
  const mend = (pair) => {
    const [key, ...rest] = pair.split("=");
    return `${key}=${rest.join("%3D")}`;
  };
  const isBroken = !hasSoundUrl();
  return new URLSearchParams(
    isBroken ? query.replace(/%(?![\da-f]{2})/gi, "%25").replace(/(?!^\?)[^&]+/g, mend) : query
  );
}
function parseQuery(input) {
  if (isPlain(input)) return input;
  if (isString(input) && /%[89a-f]/i.test(input) && decodeText(input) === input) {
    misuse("query has escapes that are not UTF-8: use _URL");
  }
  const lists = /* @__PURE__ */ Object.create(null);
  for (const [key, value] of pairsOf(isString(input) ? paramsOf(input) : input, "query")) {
    (lists[key] ??= []).push(value);
  }
  return mapValues(lists, (list) => list.length > 1 ? list : list[0]);
}
function mergeQuery(current, input = {}) {
  const added = copy(parseQuery(asPlain(input)));
  encodeQuery(added);
  return Object.keys(current).length ? { ...current, ...added } : added;
}

// lib/request/form.ts
var FORM_TYPE = "application/x-www-form-urlencoded";
var isFormType = (type) => /urlencoded|^multipart\/form-data/i.test(type);
var takesUris = () => "getParts" in Object(globalThis.FormData?.prototype);
function withUriFiles(value) {
  if (isList(value)) return value.map(withUriFiles);
  const isUriFile = isPlain(value) && isString(value.uri) && isString(value.name ?? value.type);
  return isUriFile && takesUris() ? Object.assign(/* @__PURE__ */ Object.create({ [Symbol.toStringTag]: "UriFile" }), value) : value;
}
function fieldsOf(form, style) {
  const record = asPlain(form);
  if (!isPlain(record)) mustBe("A form", "a plain object (FormData and URLSearchParams go in body)", form);
  const fields = [];
  flatten(mapValues(copy(record), withUriFiles), style, (key, value) => {
    if (isStream(value)) hearErrors(value);
    const textOf = (item) => textOfValue(item, key);
    fields.push([key, isFile(value) ? value : [value].flat().map(textOf).join(SEPARATORS[String(style)])]);
  });
  return fields;
}
function toFormData(fields) {
  const data = new FormData();
  for (const [key, value] of fields) {
    if (isStream(value)) misuse("A stream in a form needs createApi on a server: here, give a Blob");
    data.append(key, isBytes(value) && !takesUris() ? new Blob([value]) : value);
    if (!isString(value) && (takesUris() ? !("uri" in value) : isString(data.getAll(key).pop()))) {
      misuse(
        `This FormData cannot hold the file at "${key}": give ${takesUris() ? "{ uri, name, type }" : "a Blob of its make"}`
      );
    }
  }
  return data;
}

// lib/request/json.ts
function isLost(given, written) {
  if (isNumber(written)) return !isFinite(written);
  if (isBlob(written) || isFormData(written)) return true;
  if (isObject(written)) return !/^(Object|Array)$/.test(tagOf(written)) && JSON.stringify(written) === "{}";
  return isFunction(given) ? "then" in given : written === null && isDate(given);
}
function stringifyCarefully(json) {
  const marker = String(Math.random()).slice(2);
  const text = JSON.stringify(json, function(key, value) {
    if (isLost(this[key], value)) {
      misuse(`json cannot hold ${kindOf(this[key])} at "${key}": convert or await it first`);
    }
    return typeof value === "bigint" ? `${marker}n${value}` : value;
  });
  return text?.replace(new RegExp(`"${marker}n(-?\\d+)"`, "g"), "$1");
}
function holdsFile(value) {
  if (!isObject(value) || "toJSON" in value) return false;
  return !isPlain(value) && !isList(value) && (isBlob(value) || isFormData(value)) || Object.values(value).some(holdsFile);
}
function stringify(json) {
  try {
    const text = JSON.stringify(json);
    if (!/null|\{\}|"[A-Z]+ \S*\//.test(text) && !holdsFile(json)) return text;
  } catch {
  }
  return stringifyCarefully(json);
}
function encodeJson({ json, stringifyJson }) {
  const text = stringifyJson ? stringifyJson(copy(json)) : stringify(json);
  return isString(text) ? text : mustBe("json's text", "a string", text);
}

// lib/request/body.ts
var A_BODY = "text, bytes, a Blob, a form or a stream (data goes in json)";
var isPackageForm = (value) => isObject(value) && "getBoundary" in value;
var isRawBody = (value) => isFile(value) || isFormData(value) || isParams(value) || isPackageForm(value);
var formTypeFor = (label) => /^$|json|multipart/i.test(label) ? FORM_TYPE : label;
var labelIn = ({ headers }) => headers["content-type"] ?? "";
var asFormData = (fields) => ({ body: toFormData(fields) });
function encodeBody(options, encodeMultipart2 = asFormData) {
  const { json, form, queryStyle } = options;
  const label = labelIn(options);
  if (json !== void 0) return { body: encodeJson(options), type: label || "application/json" };
  if (form === void 0) return { body: copy(options.body) ?? void 0 };
  const fields = fieldsOf(form, queryStyle);
  if (/^multipart/i.test(label) || fields.some(([, value]) => !isString(value))) return encodeMultipart2(fields);
  return { body: encodeQuery(asPlain(form), queryStyle), type: formTypeFor(label) };
}
var refuseReuse = () => misuse("A stream body can be sent once: give a fresh stream");
var sentStreams = /* @__PURE__ */ new WeakSet();
function takeBody(request) {
  const body = isFunction(request.body) ? request.body() : request.body;
  if (body != null && !isString(body) && !isRawBody(body)) mustBe("body", A_BODY, body);
  if (isStream(body)) {
    const { locked, destroyed, errored } = body;
    if (locked || destroyed && !errored || sentStreams.has(body)) refuseReuse();
    sentStreams.add(body);
  }
  return body ?? void 0;
}

// lib/util/text.ts
function trimEnd(text, unwanted) {
  let end = text.length;
  while (end && unwanted.test(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}
var escapeForPattern = (text) => text.replace(/\W/g, "\\$&");
function shortDigest(text) {
  let hash = 0xcbf29ce484222325n;
  for (const character of text) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(character.codePointAt(0) ?? 0)) * 0x100000001b3n);
  }
  return hash.toString(36);
}
function cutAt([first = "", ...literals], text) {
  const pieces = [first];
  let position = first.length;
  for (const [index, literal] of literals.entries()) {
    const found = index === literals.length - 1 ? text.length - literal.length : text.indexOf(literal, position + 1);
    if (found <= position) return void 0;
    pieces.push(text.slice(position, found), literal);
    position = found + literal.length;
  }
  return pieces.join("") === text ? pieces : void 0;
}

// lib/request/headers.ts
var isToken = (text) => isString(text) && /^[\w!#$%&'*+.^`|~-]+$/.test(text);
var HEADER_SPACE = /[^\S\xa0]/;
var trimHeader = (text) => trimEnd(text.trimStart(), HEADER_SPACE);
function checkHeader(name, value) {
  if (value == null || isFunction(value)) return value;
  if (isObject(value) || Number.isNaN(value)) mustBe(`Header ${name}`, "text or a function", value);
  const text = trimHeader(value.toString());
  return /[^\t -~\x80-\xff]/.test(text) ? misuse(`Header ${name} has a line break, a control or non-Latin-1 character: encode it`) : text;
}
function mergeHeaders(current, input = {}) {
  const merged = { ...current };
  const listed = isPlain(input) ? void 0 : /* @__PURE__ */ new Set();
  for (const [written, given] of pairsOf(input, "headers")) {
    if (!isToken(written) || written === "__proto__") {
      misuse("A header name must be an HTTP token, with no space or colon");
    }
    const name = written.toLowerCase();
    const value = checkHeader(name, given);
    const earlier = listed?.has(name) && merged[name];
    listed?.add(name);
    if (value == null) delete merged[name];
    else {
      merged[name] = isString(earlier) && isString(value) ? earlier + (name === "cookie" ? "; " : ", ") + value : value;
    }
  }
  return merged;
}
function resolveHeaders(headers) {
  for (const name of Object.keys(headers)) if (isFunction(headers[name])) return callHeaders(headers);
  return headers;
}
function callHeaders(headers) {
  const pairs = Object.entries(headers).map(async ([name, value]) => [name, isFunction(value) ? await value() : value]);
  return Promise.all(pairs).then((resolved) => resolveHeaders(mergeHeaders({}, resolved)));
}
var escapeBytes = (link) => link.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);

// lib/request/option-table.ts
var HELD_AS_GIVEN = ["signal", "agent", "dispatcher", "fetch"];
var ADDRESS_OPTIONS = {
  method: {
    rule: ["an HTTP token, such as PURGE", isToken],
    merge: (value = "GET") => value.toUpperCase()
  },
  headers: {
    merge: (value, current) => mergeHeaders(current.headers, value),
    foreign: [
      /^(auth|authorization|username)$|(?<!^cancel)token$|password|secret|api.?key/i,
      "headers: { authorization }"
    ],
    notAFilter: "object"
  },
  query: {
    merge: (value, current) => mergeQuery(current.query, value),
    foreign: [/^(params|searchParams|qs)$/],
    notAFilter: "object"
  },
  queryStyle: {
    rule: [
      "repeat, comma, space, pipe, brackets, indices or a function",
      (value) => isFunction(value) || isString(value) && /^(repeat|comma|space|pipe|brackets|indices)$/.test(value)
    ],
    foreign: [/Serializer$/]
  },
  extension: { rule: ["a word, such as 'json'", (value) => isString(value) && /^(\.?[\w+-][\w.+-]*)?$/.test(value)] },
  trailingSlash: { rule: A_BOOLEAN }
};
var BODY_OPTIONS = {
  json: { rule: ["data", (value) => !isFunction(value)], foreign: [/^data$/] },
  // `fieldsOf` throws its own errors.
  form: { rule: ["", (value) => fieldsOf(value)], merge: (value) => copy(asPlain(value)) },
  body: { rule: [A_BODY, (value) => value === null || isString(value) || isRawBody(value)] },
  stringifyJson: { rule: A_FUNCTION }
};
var RETRY_RULES = {
  limit: A_COUNT,
  methods: ["a list of methods", (value) => isList(value) && value.every(isToken)],
  statuses: ["a list of numbers", (value) => isList(value) && value.every(isCount)],
  maxDelay: A_DURATION,
  delay: A_FUNCTION,
  when: A_FUNCTION,
  onRetry: A_FUNCTION
};
var isLimit = (value) => value === false || isAmount(value) && value;
var A_LIMIT = ["a number of ms above 0, or false", isLimit];
var TIMEOUT_RULES = { attempt: A_LIMIT, idle: A_LIMIT, total: A_LIMIT };
var FOR_FETCH = { actor: "fetch" };
var CLIENT_OPTIONS = {
  parseJson: { actor: "caller", rule: A_FUNCTION },
  maxBytes: { actor: "caller", rule: A_COUNT, foreign: [/^maxContentLength$/] },
  signal: {
    actor: "caller",
    rule: ["an AbortSignal", (value) => value === null || isObject(value) && "aborted" in value],
    foreign: [/^cancelToken$/]
  },
  timeout: {
    actor: "caller",
    rule: [
      "a number of ms above 0, false or an object",
      (value) => isPlain(value) ? checkSettings("timeout", value, TIMEOUT_RULES) : isLimit(value)
    ],
    notAFilter: "object"
  },
  retry: {
    actor: "caller",
    rule: [
      "a count, false or an object",
      (value) => isPlain(value) ? checkSettings("retry", value, RETRY_RULES) : value === false || isCount(value)
    ],
    foreign: [/^retr(ies|y[A-Z])/],
    notAFilter: "object"
  },
  redirect: {
    actor: "send",
    rule: ["follow, manual or error", (value) => value === "follow" || value === "manual" || value === "error"],
    foreign: [/^(maxRedirects|followRedirect)$/]
  },
  fetch: {
    actor: "send",
    identity: 1,
    rule: [
      "a function, 'global' or undiciTransport()",
      (value) => isFunction(value) || value === "global" || isObject(value) && "~transport" in value
    ]
  },
  agent: {
    actor: "fetch",
    identity: 2,
    rule: ["one agent, or a function from a URL to one", (value) => !(isPlain(value) && (value.http ?? value.https))],
    foreign: [/^https?Agent$/],
    notAFilter: "object"
  },
  dispatcher: { actor: "fetch", identity: 3 },
  init: {
    actor: "send",
    identity: 4,
    rule: [
      "an object without method, headers, body, signal, redirect or compress",
      (value) => isPlain(value) && !Object.keys(value).some((key) => /^(method|headers|body|signal|redirect|compress)$/.test(key))
    ]
  },
  proxy: { actor: "network", identity: 7, notAFilter: "object" },
  tls: { actor: "network", identity: 5, foreign: [/^(https|rejectUnauthorized)$/] },
  socketPath: { actor: "network", identity: 6 },
  credentials: { actor: "fetch", identity: 8, foreign: [/^withCredentials$/], notAFilter: /^(include|omit)$/ },
  referrer: { actor: "fetch", identity: 9 },
  integrity: { actor: "fetch", identity: 10 },
  cache: { actor: "fetch", notAFilter: /^(no-store|no-cache|force-cache)$/ },
  keepalive: FOR_FETCH,
  mode: FOR_FETCH,
  priority: FOR_FETCH,
  referrerPolicy: FOR_FETCH,
  window: FOR_FETCH,
  duplex: FOR_FETCH
};
var OPTIONS = /* @__PURE__ */ Object.assign({}, ADDRESS_OPTIONS, BODY_OPTIONS, CLIENT_OPTIONS);
var optionsFor = (actor) => Object.keys(OPTIONS).filter((name) => OPTIONS[name]?.actor === actor);
var DEFAULT_MAX_BYTES = 268435456;
var maxBytesIn = ({ maxBytes = DEFAULT_MAX_BYTES }) => maxBytes;

// lib/transports/transport.ts
var FETCH_KEYS = /* @__PURE__ */ optionsFor("fetch");
function transportInit(options) {
  const init = {};
  for (const key of FETCH_KEYS) if (options[key] !== void 0) init[key] = options[key];
  return Object.assign(init, options.init);
}
function refuseHeaders({ headers }, names) {
  for (const name of Object.keys(headers)) {
    if (names.includes(name)) misuse(`This transport cannot send the header ${name}: leave it out`);
  }
}

// lib/transports/node/raw-head.ts
var RawHead = class {
  status;
  statusText;
  #headers;
  constructor(response) {
    this.status = response.status;
    this.statusText = response.statusText;
    this.#headers = response.headers;
  }
  get headers() {
    return this;
  }
  get(name) {
    const values = this.#headers.getAll(name);
    return values.length ? values.join(", ") : null;
  }
  *[Symbol.iterator]() {
    const raw = this.#headers.raw();
    for (const [name, values] of Object.entries(raw)) for (const value of values) yield [name, value];
  }
};

// lib/util/bytes.ts
var sizeOf = (chunks) => chunks.reduce((size, chunk) => size + chunk.length, 0);
function concat(chunks) {
  const bytes = new Uint8Array(sizeOf(chunks));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
var joined = (chunks) => chunks.length === 1 && chunks[0] || concat(chunks);

// lib/util/blobs.ts
function readWhole(blob) {
  if (blob.arrayBuffer) return blob.arrayBuffer();
  return new Promise((resolve, reject) => {
    const reader = new (platformGlobal("FileReader"))();
    reader.addEventListener("load", () => resolve(reader.result));
    reader.addEventListener("error", () => reject(reader.error));
    reader.readAsArrayBuffer(blob);
  });
}
function bytesIn(part) {
  if (isString(part)) return toBytes(part);
  return ArrayBuffer.isView(part) ? new Uint8Array(part.buffer, part.byteOffset, part.byteLength) : new Uint8Array(part);
}
async function* chunksOf(part) {
  if (part instanceof JoinedBlob) for (const each of part.parts) yield* chunksOf(each);
  else if (!isBlob(part)) yield bytesIn(part);
  else if (!part.stream) yield new Uint8Array(await readWhole(part));
  else {
    const reader = part.stream().getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield bytesIn(next.value);
    } finally {
      await reader.cancel();
    }
  }
}
async function bytesOf(part) {
  const chunks = [];
  for await (const chunk of chunksOf(part)) chunks.push(chunk);
  return concat(chunks);
}
var JoinedBlob = class {
  constructor(parts) {
    this.parts = parts;
    this.size = parts.reduce((size, part) => size + (isBlob(part) ? part.size : bytesIn(part).length), 0);
  }
  parts;
  type = "";
  size;
  get [Symbol.toStringTag]() {
    return "Blob";
  }
  async arrayBuffer() {
    return (await bytesOf(this)).buffer;
  }
};
var isOwnMake = (part) => !isBlob(part) || part instanceof Blob;
var joinParts = (parts) => parts.every(isOwnMake) ? new Blob(parts) : new JoinedBlob(parts);

// lib/util/random.ts
function randomId() {
  const words = new Uint32Array(4);
  return (globalThis.crypto?.getRandomValues(words) ?? words.map(() => Math.random() * 2 ** 32)).join("-");
}

// lib/request/package-form.ts
var streams = /* @__PURE__ */ new WeakMap();
function toStream$1(form) {
  let isOpen = true;
  return new ReadableStream(
    {
      start(controller) {
        form.on("error", (error) => controller.error(error));
        form.on("end", () => isOpen && controller.close());
        form.on("data", (chunk) => {
          if (isOpen) controller.enqueue(toBytes(isObject(chunk) ? chunk : String(chunk)));
          if ((controller.desiredSize ?? 0) < -16) form.pause();
        });
      },
      pull: () => form.resume(),
      cancel() {
        isOpen = false;
        for (const part of [form._currentStream, ...form._streams ?? []]) {
          part?.source?.destroy?.();
        }
      }
    },
    { highWaterMark: 0 }
  );
}
function streamOfPackageForm(form) {
  const stream = streams.get(form) ?? toStream$1(form);
  streams.set(form, stream);
  return stream;
}
var encodePackageForm = (form) => ({
  body: streamOfPackageForm(form),
  type: `multipart/form-data; boundary=${form.getBoundary()}`,
  length: form.hasKnownLength?.() ? form.getLengthSync() : void 0
});

// lib/request/multipart.ts
var crlf = (text) => text.replace(/\r\n?|\n/g, "\r\n");
var quote = (text) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
function fileNameOf(file) {
  const { name, path } = file;
  if (isString(name)) return name;
  return isString(path) && path.split(/[/\\]/).pop() || "blob";
}
async function* inTurn(parts) {
  for (const part of parts) if (part.errored) throw part.errored;
  for (const part of parts) {
    const reader = readerOf(isStream(part) ? part : chunksOf(part));
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield toBytes(next.value);
    } finally {
      reader.cancel().catch(noop);
    }
  }
}
function encodeMultipart(fields) {
  const boundary = `awaitpoint-${randomId()}`;
  const parts = [];
  for (const [name, value, given] of fields) {
    parts.push(`--${boundary}\r
Content-Disposition: form-data; name=${quote(crlf(name))}`);
    if (isString(value)) {
      parts.push(given ? `\r
Content-Type: ${given}\r
\r
${value}\r
` : `\r
\r
${crlf(value)}\r
`);
    } else {
      if (!isFile(value) || tagOf(value) === "UriFile")
        misuse(`Only React Native's fetch can send the { uri } at "${name}": give a Blob`);
      const type = isBlob(value) && value.type || given || "application/octet-stream";
      parts.push(`; filename=${quote(fileNameOf(value))}\r
Content-Type: ${type}\r
\r
`, value, "\r\n");
    }
  }
  parts.push(`--${boundary}--\r
`);
  return {
    body: parts.some(isStream) ? inTurn(parts) : joinParts(parts),
    type: `multipart/form-data; boundary=${boundary}`
  };
}
function entriesOf(form) {
  const entries = form._parts ?? [...form];
  return entries.map(([name, value]) => [
    name,
    isObject(value) && !isList(value) ? value : String(value)
  ]);
}
function withoutForms(headers, given) {
  if (!isPackageForm(given) && !isFormData(given)) return { headers, body: isParams(given) ? given.toString() : given };
  const { body, type } = isPackageForm(given) ? encodePackageForm(given) : encodeMultipart(entriesOf(given));
  return { headers: { ...headers, "content-type": type }, body };
}

// lib/transports/node/request.ts
var SLICE = 65536;
function toReadable(stream, length, onChunk = noop) {
  const reader = readerOf(stream);
  let left = Number(length ?? NaN);
  async function nextChunk() {
    for (; ; ) {
      const { done, value } = await reader.read();
      const chunk = done ? null : toBytes(value);
      left -= chunk?.length ?? 0;
      if (left < 0 || done && left > 0) throw new RangeError("the body does not match its content-length");
      onChunk();
      if (chunk?.length !== 0) return chunk;
    }
  }
  return new Readable({
    read() {
      nextChunk().then(
        (chunk) => this.push(chunk),
        (error) => this.destroy(error)
      );
    },
    destroy(error, done) {
      reader.cancel().catch(noop);
      done(error);
    }
  });
}
async function* slicesOf(blob) {
  for await (const chunk of chunksOf(blob)) {
    for (let start = 0; start < chunk.length; start += SLICE) yield chunk.subarray(start, start + SLICE);
  }
}
function inSlicesIfWatched(hop) {
  const { timeout } = hop.options;
  if (hop.body === void 0 || isStream(hop.body) || typeof timeout !== "object" || !timeout.idle) return hop;
  const { headers, body } = withoutForms(hop.headers, hop.body);
  const blob = joinParts([body]);
  return blob.size > SLICE ? { ...hop, headers: { ...headers, "content-length": String(blob.size) }, body: slicesOf(blob) } : hop;
}
function toNodeRequest(given, sink) {
  const hop = inSlicesIfWatched(given);
  const { headers: own, body } = hop.body === void 0 ? { headers: hop.headers, body: void 0 } : withoutForms(hop.headers, hop.body);
  const headers = Object.assign(
    { "accept-encoding": own.range ? "identity" : "gzip, deflate, br" },
    own
  );
  if (body && (isBlob(body) || isStream(body))) {
    if (isBlob(body)) headers["content-length"] = String(body.size);
    return {
      headers,
      body: toReadable(isBlob(body) ? slicesOf(body) : body, headers["content-length"], () => sink.touch())
    };
  }
  if (own["content-length"]) delete headers["content-length"];
  if (body === void 0 || isString(body)) return { headers, body };
  return {
    headers,
    body: ArrayBuffer.isView(body) ? Buffer$1.from(body.buffer, body.byteOffset, body.byteLength) : Buffer$1.from(body)
  };
}

// lib/util/abort.ts
var abortError = (message) => globalThis.DOMException ? new DOMException(message, "AbortError") : Object.assign(new Error(message), { name: "AbortError" });
var reasonOf = (signal) => signal.reason === void 0 ? abortError("This operation was aborted") : signal.reason;
function throwIfAborted(signal) {
  if (signal?.aborted) throw reasonOf(signal);
}
function abortWith(controller, reason) {
  if (!("reason" in controller.signal)) Object.assign(controller.signal, { reason });
  controller.abort(reason);
}
var waiting = /* @__PURE__ */ new WeakMap();
function notify({ target }) {
  for (const callback of waiting.get(target) ?? []) callback();
}
function onAbort(signal, callback) {
  if (!signal) return noop;
  if (signal.aborted) {
    callback();
    return noop;
  }
  const callbacks = waiting.get(signal) ?? /* @__PURE__ */ new Set();
  if (!callbacks.size) signal.addEventListener("abort", notify);
  waiting.set(signal, callbacks.add(callback));
  return () => {
    callbacks.delete(callback);
    if (!callbacks.size) signal.removeEventListener("abort", notify);
  };
}
function abortable(signal, work) {
  if (!signal) return work();
  let stopListening;
  return new Promise((resolve, reject) => {
    stopListening = onAbort(signal, () => reject(reasonOf(signal)));
    if (!signal.aborted) Promise.resolve(work()).then(resolve, reject);
  }).finally(() => stopListening());
}

// lib/util/timers.ts
var LONGEST_TIMER = 2147483647;
var firedEarly = (dueAt) => performance.now() < dueAt - 2;
var startTimer = (ms, callback) => setTimeout(callback, Math.min(Math.max(Math.ceil(ms), 0), LONGEST_TIMER));
function sleep(ms, signal) {
  let timer;
  return abortable(signal, () => new Promise((resolve) => timer = startTimer(ms, resolve))).finally(
    () => clearTimeout(timer)
  );
}

// lib/reply/clock.ts
var DEFAULT_TIMEOUT = 3e4;
var Clock = class {
  #limit;
  #idle;
  #limitName;
  /** Of `attempt`, as of `#since`. */
  #left;
  #since;
  #dueAt = 0;
  #moves = 0;
  #movedAt = 0;
  #waiter;
  #timer;
  #idleTimer;
  /** A hop has the time that `earlier`, the one before it, has left. */
  constructor(timeout = DEFAULT_TIMEOUT, earlier) {
    const hasParts = typeof timeout === "object";
    this.#limit = hasParts ? timeout.attempt : timeout;
    this.#idle = hasParts && timeout.idle;
    this.#limitName = hasParts ? " (timeout.attempt)" : "";
    this.#left = earlier && earlier.#limit === this.#limit ? earlier.#left : this.#limit || 0;
  }
  /** With `isAttempt` false, as in the body of a streamed result, only `idle` runs. */
  run(waiter, isAttempt) {
    this.#waiter = waiter;
    this.#restartIdle();
    if (!isAttempt || !this.#limit) return;
    this.#since = performance.now();
    if (!this.#timer) this.#setTimer(this.#since);
  }
  /** Bytes of a body have moved, in either direction. */
  touch() {
    if (this.#moves++) this.#movedAt = performance.now();
    this.#restartIdle();
  }
  /** It leaves the timer set: most pauses last a moment, and a second timer would cost more than the rest of a wait. */
  pause() {
    if (this.#since !== void 0) this.#left -= performance.now() - this.#since;
    this.#since = this.#waiter = void 0;
    if (this.#idle) clearTimeout(this.#idleTimer);
  }
  stop() {
    this.pause();
    clearTimeout(this.#timer);
    this.#timer = void 0;
  }
  #setTimer(now) {
    this.#dueAt = now + Math.min(this.#left, LONGEST_TIMER);
    this.#timer = startTimer(this.#left, () => this.#check());
  }
  #restartIdle() {
    if (!this.#idle || !this.#waiter) return;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = startTimer(
      this.#idle,
      () => this.#expire("idle", `${this.#idle} ms with no data (timeout.idle)`)
    );
  }
  #check() {
    this.#timer = void 0;
    if (this.#since === void 0) return;
    const now = performance.now();
    this.#left -= now - this.#since;
    this.#since = now;
    if (this.#left > 0 && !firedEarly(this.#dueAt)) return this.#setTimer(now);
    const wasMoving = this.#movedAt && now - this.#movedAt < Math.min(Number(this.#limit) / 2, 5e3);
    const advice = wasMoving ? ", with data still moving: for a long transfer, use timeout: { idle }" : "";
    this.#expire("attempt", `${this.#limit} ms${this.#limitName}${advice}`);
  }
  #expire(limit, after) {
    this.#waiter?.close(timeoutError(this.#waiter.request, limit, `timed out after ${after}`));
  }
};
var timeoutError = (request, limit, problem, options) => Object.defineProperty(new TimeoutError(request, problem, options), "limit", { value: limit });

// lib/reply/secrets.ts
var HARMLESS_HEADER = /^(accept(-encoding|-language)?|user-agent|range|content-.*)$/;
var SHORTEST_INFIX = 6;
function decodeBasic(value) {
  try {
    return atob(/^Basic (.+)/i.exec(value)?.[1] ?? "");
  } catch {
    return "";
  }
}
function secretsOf({ url, headers, options }) {
  const values = Object.entries(headers).flatMap(([name, value]) => HARMLESS_HEADER.test(name) ? [] : value);
  const parts = values.flatMap((value) => [
    value,
    ...value.split(/[\s;,="]+|:/).slice(1),
    ...decodeBasic(value).split(":")
  ]);
  const query = url.replace(/^[^?]*\??/, "").split("&").map((pair) => pair.slice(pair.indexOf("=") + 1));
  const fields = Object.entries(options.json ?? options.form ?? {}).flatMap(
    ([key, value]) => /pass|secret|token/i.test(key) && isString(value) ? value : []
  );
  return [
    ...parts,
    ...fields,
    ...query.flatMap((value) => [value, decodeText(value), decodeText(value.replaceAll("+", " "))])
  ];
}
function masker(requests, masksShortOnes) {
  const secrets = [...new Set(requests.flatMap(secretsOf))].sort((a, b) => b.length - a.length);
  return (text) => {
    text = text.replace(/\?\S+|(?<=\/\/)[^\s/]*@/g, "");
    for (const secret of secrets) {
      if (secret.length >= SHORTEST_INFIX) text = text.replaceAll(secret, "***");
      else if (secret && masksShortOnes) {
        text = text.replace(new RegExp(`(?<![a-z\\d])${escapeForPattern(secret)}(?![a-z\\d])`, "g"), "***");
      }
    }
    return text;
  };
}

// lib/reply/system-errors.ts
var PERMANENT = /CERT|^UNABLE_TO|^ERR_(TLS|SSL|OSSL|INVALID)|EPROTO\b|ENOTFOUND|OVERFLOW|INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT|Z_DATA|\(407\)|integrity mismatch|bad port/;
var ADVICE = [
  [/\(407\)/, "put the user and password in the proxy option"],
  [/ALTNAME.* the proxy:/, "give the proxy by a name that its certificate has"],
  [/EXPIRED|NOT_YET_VALID/, "check the certificate's dates and this machine's clock"],
  [/ALTNAME/, "set tls: { servername }"],
  [/CERTIFICATE_REQUIRED/, "set tls: { cert, key }"],
  [
    /CERT|^UNABLE_TO/,
    "if you trust its issuer, set tls: { ca }, which replaces the default roots: to add one, give [...rootCertificates, ca]"
  ]
];
function diagnose(causes, outer, code = "") {
  const inner = causes.map((each) => isString(each.message) ? each.message : "").findLast(Boolean) ?? "";
  const reason = outer.includes(inner) ? outer : `${outer && `${outer} `}(${inner})`;
  const signs = `${code} ${inner.split(" ").filter((word) => !word.includes("//")).join(" ")}`;
  const advice = ADVICE.find(([pattern]) => pattern.test(signs))?.[1];
  return {
    reason: advice ? `${reason}: ${advice}` : reason,
    isPermanent: PERMANENT.test(signs),
    isTimeout: /^UND_ERR_.*TIMEOUT/.test(code)
  };
}

// lib/reply/network-error.ts
var NETWORK_WORDS = /fetch failed|failed to fetch|load failed|network|terminated|connection|socket|sending request|a body/i;
var permanent = (error) => Object.defineProperty(error, "permanent", { value: true });
function causesOf(error, depth = 0) {
  if (!isObject(error) || depth > 8) return [];
  const { cause, errors } = error;
  return [error, ...[cause, errors].flat().flatMap((inner) => causesOf(inner, depth + 1))];
}
function redact(error, mask) {
  for (const key of /* @__PURE__ */ new Set(["message", "stack", ...Object.getOwnPropertyNames(error)])) {
    const value = error[key];
    if (isString(value)) Reflect.defineProperty(error, key, { value: mask(value) });
    if (!/^(cause|errors|code|errno|syscall|address|port)$/.test(key)) {
      Reflect.defineProperty(error, key, { enumerable: false });
    }
  }
}
var isControlFlow = (error) => isObject(error) && ("digest" in error || "$$typeof" in error || /^NEXT_/.test(String(error.code)));
function toNetworkError(error, request, sent) {
  if (error instanceof ApiError || isControlFlow(error)) return error;
  const mask = masker([request, ...sent], false);
  const causes = causesOf(error);
  for (const each of causes) redact(each, mask);
  const code = causes.map((each) => each.code).findLast(isString);
  const outer = String(error?.message ?? error);
  const diagnosis = diagnose(causes, outer, code) ;
  const reason = mask(diagnosis.reason);
  const options = { cause: Object.isFrozen(error) ? reason : error };
  if (diagnosis.isTimeout) {
    return timeoutError(request, "idle", `timed out at a limit of the transport's own: ${reason}`, options);
  }
  const failure = new NetworkError(request, `failed${code ? ` with ${code}` : ""}: ${reason}`, options);
  failure.code = code;
  const isBug = !code && /^(Type|Reference|Range|Syntax)Error/.test(String(causes[0]?.name)) && !NETWORK_WORDS.test(outer);
  return isBug || diagnosis.isPermanent ? permanent(failure) : failure;
}

// lib/transports/node/dispatchers.ts
function settingOf(dispatcher, name) {
  const key = Object.getOwnPropertySymbols(dispatcher).find((symbol) => symbol.description === name);
  return key && Reflect.get(dispatcher, key);
}
var isUnwantedUpgrade = (error) => error?.message === "bad upgrade";
var SWITCHING_PROTOCOLS = {
  status: 101,
  statusText: "Switching Protocols",
  headers: /* @__PURE__ */ new Map()
};
function originsReachedBy(dispatcher) {
  const bound = isObject(dispatcher) && (dispatcher.upstreams ?? settingOf(dispatcher, "url"));
  return bound ? [bound].flat().map((each) => new URL(each).origin) : void 0;
}
var firstSet = (environment, ...names) => names.flatMap((name) => [name, name.toUpperCase()]).find((name) => environment[name]?.trim());
function isInRange(address, range) {
  const family = isIP(address);
  const widest = family === 4 ? 32 : 128;
  const [, start = "", bits = widest] = /^([^/]*)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(start) !== family || Number(bits) > widest) return false;
  const type = family === 4 ? "ipv4" : "ipv6";
  const list = new BlockList();
  list.addSubnet(start, Number(bits), type);
  return list.check(address, type);
}
function isInDomain(name, pattern) {
  const domain = pattern.replace(/^\.|\.$/g, "");
  return `.${name.replace(/\.$/, "")}`.endsWith(`.${domain}`);
}
function covers(entry, url) {
  const [, pattern = entry, port] = /^\[(.*)\](?::(\d+))?$/.exec(entry) ?? /^([^:]*):(\d+)$/.exec(entry) ?? [];
  const host = hostOf(url);
  if (port && Number(port) !== portOf(url)) return false;
  if (pattern.startsWith("*")) return host.endsWith(pattern.slice(1));
  return isIP(host) ? isInRange(host, pattern) : isInDomain(host, pattern);
}
function isExempt(url, environment) {
  const entries = environment[firstSet(environment, "no_proxy") ?? ""]?.toLowerCase().match(/[^\s,]+/g) ?? [];
  return entries.some((entry) => covers(entry, url));
}
function proxyInEnvironment(url, environment) {
  const variable = firstSet(environment, url.protocol.replace(":", "_proxy"), "all_proxy");
  const value = variable && environment[variable]?.trim();
  if (!value || isExempt(url, environment)) return void 0;
  return parseProxy(/^[a-z\d]+:\/\//i.test(value) ? value : `http://${value}`, variable);
}

// lib/transports/node/app-proxy.ts
var environmentOf = (agent) => agent.options?.proxyEnv;
var exemptAgentOf = (dispatcher) => settingOf(dispatcher, "no proxy agent");
var isProxying = (pool) => isObject(pool) && !!(environmentOf(pool) ?? exemptAgentOf(pool) ?? settingOf(pool, "proxy agent options") ?? /proxy/i.test(pool.constructor?.name));
function wouldProxy(pool, url) {
  const environment = environmentOf(pool);
  if (environment) return !!(environment.https_proxy || environment.HTTPS_PROXY) && !isExempt(url, environment);
  const exempt = exemptAgentOf(pool);
  return !exempt || settingOf(pool, "https proxy agent") !== exempt && !isExempt(url, process.env);
}
var globalNamed = (version) => Reflect.get(globalThis, /* @__PURE__ */ Symbol.for(`undici.globalDispatcher.${version}`));
var globalDispatcher = () => [globalNamed(1), globalNamed(2)].find(isProxying);
var direct;
function directDispatcher() {
  const proxying = globalDispatcher();
  const sample = exemptAgentOf(proxying) ?? settingOf(proxying, "proxy agent");
  if (direct || !isObject(sample)) return direct;
  const agent = new sample.constructor();
  const wrapper = globalNamed(1)?.constructor;
  return direct = wrapper?.name === "Dispatcher1Wrapper" ? new wrapper(agent) : agent;
}

// lib/transports/node/route.ts
function givenPool(options, { option, isSpread, given }) {
  const init = options.init;
  return isSpread && init && option in init ? init[option] : init?.[option] ?? options[option] ?? given;
}
function chooseRoute({ url, options }, pools) {
  const given = givenPool(options, pools);
  if (given != null) return { kind: "given", pool: given };
  const { proxy, tls, socketPath } = options;
  const global = { kind: "global", pool: pools.globalFor(url) };
  if (proxy === void 0 && !tls && !socketPath) return global;
  const direct2 = { kind: "own", isSecure: url.startsWith("https:"), tls };
  if (socketPath) return { ...direct2, socketPath };
  if (proxy === "env") return { ...direct2, proxy: proxyInEnvironment(new URL(url), process.env) };
  if (proxy) return { ...direct2, proxy: parseProxy(proxy) };
  if (!isProxying(global.pool)) return tls ? direct2 : global;
  if (proxy === false) return direct2;
  if (!direct2.isSecure) return global;
  return wouldProxy(global.pool, new URL(url)) ? misuse("This process sends through a proxy, which tls would bypass: also give proxy, as 'env', a URL or false") : direct2;
}
function refuseOtherOrigin(route, url, firstUrl) {
  const origin = parseUrl(url)?.origin;
  if (!origin || origin === parseUrl(firstUrl)?.origin) return;
  const isOwn = route.kind === "own";
  if (isOwn ? route.socketPath : originsReachedBy(route.pool)?.includes(origin) === false) {
    const what = isOwn ? "socketPath" : "a dispatcher for one origin";
    throw permanent(new NetworkError(void 0, `was redirected to ${origin}, which ${what} cannot reach`));
  }
}
function routeOf(hop, firstUrl, pools) {
  const route = chooseRoute(hop, pools);
  if (hop.url !== firstUrl) refuseOtherOrigin(route, hop.url, firstUrl);
  return route;
}

// lib/transports/node/node-fetch-internals.ts
function watched(agent, onRequest) {
  const addRequest = (request, ...rest) => {
    Reflect.set(request, "agent", agent);
    onRequest(request, () => agent.addRequest(request, ...rest));
  };
  if (!("addRequest" in agent)) return agent;
  return new Proxy(agent, {
    get: (target, key) => key === "addRequest" ? addRequest : Reflect.get(target, key)
  });
}
var freeSocketsOf = (agent) => agent.freeSockets ?? {};
var PlainSignal = class {
  aborted = false;
  /** Whether node-fetch aborted the request, and dropped what was unread. Known by the reply's end. */
  wasCutShort = false;
  #listener;
  get [Symbol.toStringTag]() {
    return "AbortSignal";
  }
  addEventListener(_type, listener) {
    this.#listener = listener;
  }
  removeEventListener() {
    this.wasCutShort = !this.#listener;
    this.#listener = void 0;
  }
  abort() {
    this.aborted = true;
    this.#listener?.();
  }
};
var leaveUnfed = (stream) => Object.assign(stream, { end: noop });
var keptFromNodeFetch = (message) => Object.assign(message, { pipe: leaveUnfed });
function takeBodyOf(response) {
  const body = response.body;
  Object.defineProperty(response, "body", { value: null });
  return body;
}

// src/utils/env.ts
var NOTHING = Symbol.for("immer-nothing");
var DRAFTABLE = Symbol.for("immer-draftable");
var DRAFT_STATE = Symbol.for("immer-state");

// src/utils/errors.ts
var errors = process.env.NODE_ENV !== "production" ? [
  // All error codes, starting by 0:
  function(plugin) {
    return `The plugin for '${plugin}' has not been loaded into Immer. To enable the plugin, import and call \`enable${plugin}()\` when initializing your application.`;
  },
  function(thing) {
    return `produce can only be called on things that are draftable: plain objects, arrays, Map, Set or classes that are marked with '[immerable]: true'. Got '${thing}'`;
  },
  "This object has been frozen and should not be mutated",
  function(data) {
    return "Cannot use a proxy that has been revoked. Did you pass an object from inside an immer function to an async process? " + data;
  },
  "An immer producer returned a new value *and* modified its draft. Either return a new value *or* modify the draft.",
  "Immer forbids circular references",
  "The first or second argument to `produce` must be a function",
  "The third argument to `produce` must be a function or undefined",
  "First argument to `createDraft` must be a plain object, an array, or an immerable object",
  "First argument to `finishDraft` must be a draft returned by `createDraft`",
  function(thing) {
    return `'current' expects a draft, got: ${thing}`;
  },
  "Object.defineProperty() cannot be used on an Immer draft",
  "Object.setPrototypeOf() cannot be used on an Immer draft",
  "Immer only supports deleting array indices",
  "Immer only supports setting array indices and the 'length' property",
  function(thing) {
    return `'original' expects a draft, got: ${thing}`;
  }
  // Note: if more errors are added, the errorOffset in Patches.ts should be increased
  // See Patches.ts for additional errors
] : [];
function die(error, ...args) {
  if (process.env.NODE_ENV !== "production") {
    const e = errors[error];
    const msg = typeof e === "function" ? e.apply(null, args) : e;
    throw new Error(`[Immer] ${msg}`);
  }
  throw new Error(
    `[Immer] minified error nr: ${error}. Full error at: https://bit.ly/3cXEKWf`
  );
}

// src/utils/common.ts
var getPrototypeOf = Object.getPrototypeOf;
function isDraft(value) {
  return !!value && !!value[DRAFT_STATE];
}
function isDraftable(value) {
  if (!value)
    return false;
  return isPlainObject(value) || Array.isArray(value) || !!value[DRAFTABLE] || !!value.constructor?.[DRAFTABLE] || isMap(value) || isSet(value);
}
var objectCtorString = Object.prototype.constructor.toString();
var cachedCtorStrings = /* @__PURE__ */ new WeakMap();
function isPlainObject(value) {
  if (!value || typeof value !== "object")
    return false;
  const proto = Object.getPrototypeOf(value);
  if (proto === null || proto === Object.prototype)
    return true;
  const Ctor = Object.hasOwnProperty.call(proto, "constructor") && proto.constructor;
  if (Ctor === Object)
    return true;
  if (typeof Ctor !== "function")
    return false;
  let ctorString = cachedCtorStrings.get(Ctor);
  if (ctorString === void 0) {
    ctorString = Function.toString.call(Ctor);
    cachedCtorStrings.set(Ctor, ctorString);
  }
  return ctorString === objectCtorString;
}
function each(obj, iter, strict = true) {
  if (getArchtype(obj) === 0 /* Object */) {
    const keys = strict ? Reflect.ownKeys(obj) : Object.keys(obj);
    keys.forEach((key) => {
      iter(key, obj[key], obj);
    });
  } else {
    obj.forEach((entry, index) => iter(index, entry, obj));
  }
}
function getArchtype(thing) {
  const state = thing[DRAFT_STATE];
  return state ? state.type_ : Array.isArray(thing) ? 1 /* Array */ : isMap(thing) ? 2 /* Map */ : isSet(thing) ? 3 /* Set */ : 0 /* Object */;
}
function has(thing, prop) {
  return getArchtype(thing) === 2 /* Map */ ? thing.has(prop) : Object.prototype.hasOwnProperty.call(thing, prop);
}
function set(thing, propOrOldValue, value) {
  const t = getArchtype(thing);
  if (t === 2 /* Map */)
    thing.set(propOrOldValue, value);
  else if (t === 3 /* Set */) {
    thing.add(value);
  } else
    thing[propOrOldValue] = value;
}
function is(x, y) {
  if (x === y) {
    return x !== 0 || 1 / x === 1 / y;
  } else {
    return x !== x && y !== y;
  }
}
function isMap(target) {
  return target instanceof Map;
}
function isSet(target) {
  return target instanceof Set;
}
function latest(state) {
  return state.copy_ || state.base_;
}
function shallowCopy(base, strict) {
  if (isMap(base)) {
    return new Map(base);
  }
  if (isSet(base)) {
    return new Set(base);
  }
  if (Array.isArray(base))
    return Array.prototype.slice.call(base);
  const isPlain = isPlainObject(base);
  if (strict === true || strict === "class_only" && !isPlain) {
    const descriptors = Object.getOwnPropertyDescriptors(base);
    delete descriptors[DRAFT_STATE];
    let keys = Reflect.ownKeys(descriptors);
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const desc = descriptors[key];
      if (desc.writable === false) {
        desc.writable = true;
        desc.configurable = true;
      }
      if (desc.get || desc.set)
        descriptors[key] = {
          configurable: true,
          writable: true,
          // could live with !!desc.set as well here...
          enumerable: desc.enumerable,
          value: base[key]
        };
    }
    return Object.create(getPrototypeOf(base), descriptors);
  } else {
    const proto = getPrototypeOf(base);
    if (proto !== null && isPlain) {
      return { ...base };
    }
    const obj = Object.create(proto);
    return Object.assign(obj, base);
  }
}
function freeze(obj, deep = false) {
  if (isFrozen(obj) || isDraft(obj) || !isDraftable(obj))
    return obj;
  if (getArchtype(obj) > 1) {
    Object.defineProperties(obj, {
      set: dontMutateMethodOverride,
      add: dontMutateMethodOverride,
      clear: dontMutateMethodOverride,
      delete: dontMutateMethodOverride
    });
  }
  Object.freeze(obj);
  if (deep)
    Object.values(obj).forEach((value) => freeze(value, true));
  return obj;
}
function dontMutateFrozenCollections() {
  die(2);
}
var dontMutateMethodOverride = {
  value: dontMutateFrozenCollections
};
function isFrozen(obj) {
  if (obj === null || typeof obj !== "object")
    return true;
  return Object.isFrozen(obj);
}

// src/utils/plugins.ts
var plugins = {};
function getPlugin(pluginKey) {
  const plugin = plugins[pluginKey];
  if (!plugin) {
    die(0, pluginKey);
  }
  return plugin;
}

// src/core/scope.ts
var currentScope;
function getCurrentScope() {
  return currentScope;
}
function createScope(parent_, immer_) {
  return {
    drafts_: [],
    parent_,
    immer_,
    // Whenever the modified draft contains a draft from another scope, we
    // need to prevent auto-freezing so the unowned draft can be finalized.
    canAutoFreeze_: true,
    unfinalizedDrafts_: 0
  };
}
function usePatchesInScope(scope, patchListener) {
  if (patchListener) {
    getPlugin("Patches");
    scope.patches_ = [];
    scope.inversePatches_ = [];
    scope.patchListener_ = patchListener;
  }
}
function revokeScope(scope) {
  leaveScope(scope);
  scope.drafts_.forEach(revokeDraft);
  scope.drafts_ = null;
}
function leaveScope(scope) {
  if (scope === currentScope) {
    currentScope = scope.parent_;
  }
}
function enterScope(immer2) {
  return currentScope = createScope(currentScope, immer2);
}
function revokeDraft(draft) {
  const state = draft[DRAFT_STATE];
  if (state.type_ === 0 /* Object */ || state.type_ === 1 /* Array */)
    state.revoke_();
  else
    state.revoked_ = true;
}

// src/core/finalize.ts
function processResult(result, scope) {
  scope.unfinalizedDrafts_ = scope.drafts_.length;
  const baseDraft = scope.drafts_[0];
  const isReplaced = result !== void 0 && result !== baseDraft;
  if (isReplaced) {
    if (baseDraft[DRAFT_STATE].modified_) {
      revokeScope(scope);
      die(4);
    }
    if (isDraftable(result)) {
      result = finalize(scope, result);
      if (!scope.parent_)
        maybeFreeze(scope, result);
    }
    if (scope.patches_) {
      getPlugin("Patches").generateReplacementPatches_(
        baseDraft[DRAFT_STATE].base_,
        result,
        scope.patches_,
        scope.inversePatches_
      );
    }
  } else {
    result = finalize(scope, baseDraft, []);
  }
  revokeScope(scope);
  if (scope.patches_) {
    scope.patchListener_(scope.patches_, scope.inversePatches_);
  }
  return result !== NOTHING ? result : void 0;
}
function finalize(rootScope, value, path) {
  if (isFrozen(value))
    return value;
  const useStrictIteration = rootScope.immer_.shouldUseStrictIteration();
  const state = value[DRAFT_STATE];
  if (!state) {
    each(
      value,
      (key, childValue) => finalizeProperty(rootScope, state, value, key, childValue, path),
      useStrictIteration
    );
    return value;
  }
  if (state.scope_ !== rootScope)
    return value;
  if (!state.modified_) {
    maybeFreeze(rootScope, state.base_, true);
    return state.base_;
  }
  if (!state.finalized_) {
    state.finalized_ = true;
    state.scope_.unfinalizedDrafts_--;
    const result = state.copy_;
    let resultEach = result;
    let isSet2 = false;
    if (state.type_ === 3 /* Set */) {
      resultEach = new Set(result);
      result.clear();
      isSet2 = true;
    }
    each(
      resultEach,
      (key, childValue) => finalizeProperty(
        rootScope,
        state,
        result,
        key,
        childValue,
        path,
        isSet2
      ),
      useStrictIteration
    );
    maybeFreeze(rootScope, result, false);
    if (path && rootScope.patches_) {
      getPlugin("Patches").generatePatches_(
        state,
        path,
        rootScope.patches_,
        rootScope.inversePatches_
      );
    }
  }
  return state.copy_;
}
function finalizeProperty(rootScope, parentState, targetObject, prop, childValue, rootPath, targetIsSet) {
  if (childValue == null) {
    return;
  }
  if (typeof childValue !== "object" && !targetIsSet) {
    return;
  }
  const childIsFrozen = isFrozen(childValue);
  if (childIsFrozen && !targetIsSet) {
    return;
  }
  if (process.env.NODE_ENV !== "production" && childValue === targetObject)
    die(5);
  if (isDraft(childValue)) {
    const path = rootPath && parentState && parentState.type_ !== 3 /* Set */ && // Set objects are atomic since they have no keys.
    !has(parentState.assigned_, prop) ? rootPath.concat(prop) : void 0;
    const res = finalize(rootScope, childValue, path);
    set(targetObject, prop, res);
    if (isDraft(res)) {
      rootScope.canAutoFreeze_ = false;
    } else
      return;
  } else if (targetIsSet) {
    targetObject.add(childValue);
  }
  if (isDraftable(childValue) && !childIsFrozen) {
    if (!rootScope.immer_.autoFreeze_ && rootScope.unfinalizedDrafts_ < 1) {
      return;
    }
    if (parentState && parentState.base_ && parentState.base_[prop] === childValue && childIsFrozen) {
      return;
    }
    finalize(rootScope, childValue);
    if ((!parentState || !parentState.scope_.parent_) && typeof prop !== "symbol" && (isMap(targetObject) ? targetObject.has(prop) : Object.prototype.propertyIsEnumerable.call(targetObject, prop)))
      maybeFreeze(rootScope, childValue);
  }
}
function maybeFreeze(scope, value, deep = false) {
  if (!scope.parent_ && scope.immer_.autoFreeze_ && scope.canAutoFreeze_) {
    freeze(value, deep);
  }
}

// src/core/proxy.ts
function createProxyProxy(base, parent) {
  const isArray = Array.isArray(base);
  const state = {
    type_: isArray ? 1 /* Array */ : 0 /* Object */,
    // Track which produce call this is associated with.
    scope_: parent ? parent.scope_ : getCurrentScope(),
    // True for both shallow and deep changes.
    modified_: false,
    // Used during finalization.
    finalized_: false,
    // Track which properties have been assigned (true) or deleted (false).
    assigned_: {},
    // The parent draft state.
    parent_: parent,
    // The base state.
    base_: base,
    // The base proxy.
    draft_: null,
    // set below
    // The base copy with any updated values.
    copy_: null,
    // Called by the `produce` function.
    revoke_: null,
    isManual_: false
  };
  let target = state;
  let traps = objectTraps;
  if (isArray) {
    target = [state];
    traps = arrayTraps;
  }
  const { revoke, proxy } = Proxy.revocable(target, traps);
  state.draft_ = proxy;
  state.revoke_ = revoke;
  return proxy;
}
var objectTraps = {
  get(state, prop) {
    if (prop === DRAFT_STATE)
      return state;
    const source = latest(state);
    if (!has(source, prop)) {
      return readPropFromProto(state, source, prop);
    }
    const value = source[prop];
    if (state.finalized_ || !isDraftable(value)) {
      return value;
    }
    if (value === peek(state.base_, prop)) {
      prepareCopy(state);
      return state.copy_[prop] = createProxy(value, state);
    }
    return value;
  },
  has(state, prop) {
    return prop in latest(state);
  },
  ownKeys(state) {
    return Reflect.ownKeys(latest(state));
  },
  set(state, prop, value) {
    const desc = getDescriptorFromProto(latest(state), prop);
    if (desc?.set) {
      desc.set.call(state.draft_, value);
      return true;
    }
    if (!state.modified_) {
      const current2 = peek(latest(state), prop);
      const currentState = current2?.[DRAFT_STATE];
      if (currentState && currentState.base_ === value) {
        state.copy_[prop] = value;
        state.assigned_[prop] = false;
        return true;
      }
      if (is(value, current2) && (value !== void 0 || has(state.base_, prop)))
        return true;
      prepareCopy(state);
      markChanged(state);
    }
    if (state.copy_[prop] === value && // special case: handle new props with value 'undefined'
    (value !== void 0 || prop in state.copy_) || // special case: NaN
    Number.isNaN(value) && Number.isNaN(state.copy_[prop]))
      return true;
    state.copy_[prop] = value;
    state.assigned_[prop] = true;
    return true;
  },
  deleteProperty(state, prop) {
    if (peek(state.base_, prop) !== void 0 || prop in state.base_) {
      state.assigned_[prop] = false;
      prepareCopy(state);
      markChanged(state);
    } else {
      delete state.assigned_[prop];
    }
    if (state.copy_) {
      delete state.copy_[prop];
    }
    return true;
  },
  // Note: We never coerce `desc.value` into an Immer draft, because we can't make
  // the same guarantee in ES5 mode.
  getOwnPropertyDescriptor(state, prop) {
    const owner = latest(state);
    const desc = Reflect.getOwnPropertyDescriptor(owner, prop);
    if (!desc)
      return desc;
    return {
      writable: true,
      configurable: state.type_ !== 1 /* Array */ || prop !== "length",
      enumerable: desc.enumerable,
      value: owner[prop]
    };
  },
  defineProperty() {
    die(11);
  },
  getPrototypeOf(state) {
    return getPrototypeOf(state.base_);
  },
  setPrototypeOf() {
    die(12);
  }
};
var arrayTraps = {};
each(objectTraps, (key, fn) => {
  arrayTraps[key] = function() {
    arguments[0] = arguments[0][0];
    return fn.apply(this, arguments);
  };
});
arrayTraps.deleteProperty = function(state, prop) {
  if (process.env.NODE_ENV !== "production" && isNaN(parseInt(prop)))
    die(13);
  return arrayTraps.set.call(this, state, prop, void 0);
};
arrayTraps.set = function(state, prop, value) {
  if (process.env.NODE_ENV !== "production" && prop !== "length" && isNaN(parseInt(prop)))
    die(14);
  return objectTraps.set.call(this, state[0], prop, value, state[0]);
};
function peek(draft, prop) {
  const state = draft[DRAFT_STATE];
  const source = state ? latest(state) : draft;
  return source[prop];
}
function readPropFromProto(state, source, prop) {
  const desc = getDescriptorFromProto(source, prop);
  return desc ? `value` in desc ? desc.value : (
    // This is a very special case, if the prop is a getter defined by the
    // prototype, we should invoke it with the draft as context!
    desc.get?.call(state.draft_)
  ) : void 0;
}
function getDescriptorFromProto(source, prop) {
  if (!(prop in source))
    return void 0;
  let proto = getPrototypeOf(source);
  while (proto) {
    const desc = Object.getOwnPropertyDescriptor(proto, prop);
    if (desc)
      return desc;
    proto = getPrototypeOf(proto);
  }
  return void 0;
}
function markChanged(state) {
  if (!state.modified_) {
    state.modified_ = true;
    if (state.parent_) {
      markChanged(state.parent_);
    }
  }
}
function prepareCopy(state) {
  if (!state.copy_) {
    state.copy_ = shallowCopy(
      state.base_,
      state.scope_.immer_.useStrictShallowCopy_
    );
  }
}

// src/core/immerClass.ts
var Immer2 = class {
  constructor(config) {
    this.autoFreeze_ = true;
    this.useStrictShallowCopy_ = false;
    this.useStrictIteration_ = true;
    /**
     * The `produce` function takes a value and a "recipe function" (whose
     * return value often depends on the base state). The recipe function is
     * free to mutate its first argument however it wants. All mutations are
     * only ever applied to a __copy__ of the base state.
     *
     * Pass only a function to create a "curried producer" which relieves you
     * from passing the recipe function every time.
     *
     * Only plain objects and arrays are made mutable. All other objects are
     * considered uncopyable.
     *
     * Note: This function is __bound__ to its `Immer` instance.
     *
     * @param {any} base - the initial state
     * @param {Function} recipe - function that receives a proxy of the base state as first argument and which can be freely modified
     * @param {Function} patchListener - optional function that will be called with all the patches produced here
     * @returns {any} a new state, or the initial state if nothing was modified
     */
    this.produce = (base, recipe, patchListener) => {
      if (typeof base === "function" && typeof recipe !== "function") {
        const defaultBase = recipe;
        recipe = base;
        const self = this;
        return function curriedProduce(base2 = defaultBase, ...args) {
          return self.produce(base2, (draft) => recipe.call(this, draft, ...args));
        };
      }
      if (typeof recipe !== "function")
        die(6);
      if (patchListener !== void 0 && typeof patchListener !== "function")
        die(7);
      let result;
      if (isDraftable(base)) {
        const scope = enterScope(this);
        const proxy = createProxy(base, void 0);
        let hasError = true;
        try {
          result = recipe(proxy);
          hasError = false;
        } finally {
          if (hasError)
            revokeScope(scope);
          else
            leaveScope(scope);
        }
        usePatchesInScope(scope, patchListener);
        return processResult(result, scope);
      } else if (!base || typeof base !== "object") {
        result = recipe(base);
        if (result === void 0)
          result = base;
        if (result === NOTHING)
          result = void 0;
        if (this.autoFreeze_)
          freeze(result, true);
        if (patchListener) {
          const p = [];
          const ip = [];
          getPlugin("Patches").generateReplacementPatches_(base, result, p, ip);
          patchListener(p, ip);
        }
        return result;
      } else
        die(1, base);
    };
    this.produceWithPatches = (base, recipe) => {
      if (typeof base === "function") {
        return (state, ...args) => this.produceWithPatches(state, (draft) => base(draft, ...args));
      }
      let patches, inversePatches;
      const result = this.produce(base, recipe, (p, ip) => {
        patches = p;
        inversePatches = ip;
      });
      return [result, patches, inversePatches];
    };
    if (typeof config?.autoFreeze === "boolean")
      this.setAutoFreeze(config.autoFreeze);
    if (typeof config?.useStrictShallowCopy === "boolean")
      this.setUseStrictShallowCopy(config.useStrictShallowCopy);
    if (typeof config?.useStrictIteration === "boolean")
      this.setUseStrictIteration(config.useStrictIteration);
  }
  createDraft(base) {
    if (!isDraftable(base))
      die(8);
    if (isDraft(base))
      base = current(base);
    const scope = enterScope(this);
    const proxy = createProxy(base, void 0);
    proxy[DRAFT_STATE].isManual_ = true;
    leaveScope(scope);
    return proxy;
  }
  finishDraft(draft, patchListener) {
    const state = draft && draft[DRAFT_STATE];
    if (!state || !state.isManual_)
      die(9);
    const { scope_: scope } = state;
    usePatchesInScope(scope, patchListener);
    return processResult(void 0, scope);
  }
  /**
   * Pass true to automatically freeze all copies created by Immer.
   *
   * By default, auto-freezing is enabled.
   */
  setAutoFreeze(value) {
    this.autoFreeze_ = value;
  }
  /**
   * Pass true to enable strict shallow copy.
   *
   * By default, immer does not copy the object descriptors such as getter, setter and non-enumrable properties.
   */
  setUseStrictShallowCopy(value) {
    this.useStrictShallowCopy_ = value;
  }
  /**
   * Pass false to use faster iteration that skips non-enumerable properties
   * but still handles symbols for compatibility.
   *
   * By default, strict iteration is enabled (includes all own properties).
   */
  setUseStrictIteration(value) {
    this.useStrictIteration_ = value;
  }
  shouldUseStrictIteration() {
    return this.useStrictIteration_;
  }
  applyPatches(base, patches) {
    let i;
    for (i = patches.length - 1; i >= 0; i--) {
      const patch = patches[i];
      if (patch.path.length === 0 && patch.op === "replace") {
        base = patch.value;
        break;
      }
    }
    if (i > -1) {
      patches = patches.slice(i + 1);
    }
    const applyPatchesImpl = getPlugin("Patches").applyPatches_;
    if (isDraft(base)) {
      return applyPatchesImpl(base, patches);
    }
    return this.produce(
      base,
      (draft) => applyPatchesImpl(draft, patches)
    );
  }
};
function createProxy(value, parent) {
  const draft = isMap(value) ? getPlugin("MapSet").proxyMap_(value, parent) : isSet(value) ? getPlugin("MapSet").proxySet_(value, parent) : createProxyProxy(value, parent);
  const scope = parent ? parent.scope_ : getCurrentScope();
  scope.drafts_.push(draft);
  return draft;
}

// src/core/current.ts
function current(value) {
  if (!isDraft(value))
    die(10, value);
  return currentImpl(value);
}
function currentImpl(value) {
  if (!isDraftable(value) || isFrozen(value))
    return value;
  const state = value[DRAFT_STATE];
  let copy;
  let strict = true;
  if (state) {
    if (!state.modified_)
      return state.base_;
    state.finalized_ = true;
    copy = shallowCopy(value, state.scope_.immer_.useStrictShallowCopy_);
    strict = state.scope_.immer_.shouldUseStrictIteration();
  } else {
    copy = shallowCopy(value, true);
  }
  each(
    copy,
    (key, childValue) => {
      set(copy, key, currentImpl(childValue));
    },
    strict
  );
  if (state) {
    state.finalized_ = false;
  }
  return copy;
}

// src/immer.ts
var immer$1 = new Immer2();
immer$1.produce;

// lib/request/url.ts
var trimSlash = (path) => path.endsWith("/") ? trimEnd(path, /\//) : path;
function buildPath(start, below, { extension, trailingSlash }) {
  const segments = trimSlash(below);
  const joined2 = segments ? trimSlash(start) + segments + (extension ? extension.replace(/^\.?/, ".") : "") : start;
  return segments !== below || trailingSlash ? trimSlash(joined2) + "/" : joined2;
}
function buildUrl({ origin, path, pairs }, below, options) {
  let query = "";
  for (const pair of pairs) if (!Object.hasOwn(options.query, keyOf(pair))) query += (query ? "&" : "?") + pair;
  const added = encodeQuery(options.query, options.queryStyle);
  if (added) query += (query ? "&" : "?") + added;
  return origin + buildPath(path, below, options) + query;
}
function hasKeyIn({ pairs }) {
  const keys = new Set(pairs.map(keyOf).flatMap((key) => [key, key.replace(/\[.*/, "")]));
  return (key) => keys.has(key);
}

// lib/request/fingerprint.ts
var numbers = /* @__PURE__ */ new WeakMap();
var count = 0;
function identityOf(value) {
  if (!numbers.has(value)) numbers.set(value, count++);
  return numbers.get(value);
}
function readable(_key, value) {
  if (typeof value === "bigint") return `${value}n`;
  if (isBytes(value)) {
    const { buffer = value, byteOffset, byteLength } = value;
    return new Uint8Array(buffer, byteOffset, byteLength).join();
  }
  if (!isRawBody(value)) return value;
  return Symbol.iterator in value ? [...value] : { instance: identityOf(value) };
}
var fingerprint = (parts) => JSON.stringify(parts, readable);
var BODY_KEYS = ["json", "form", "body"];
var NO_OPTIONS = { method: "GET", headers: {}, query: {} };
var immer = /* @__PURE__ */ new Immer2({ autoFreeze: false, useStrictIteration: false });
function checkOption(rules, current, name, value) {
  if (name === "url" || name === "uri" || name === "__proto__") {
    misuse(`${name} cannot be an option: use _PATH or _URL, or put a record in { json }`);
  }
  const { rule, merge } = ownValue(ADDRESS_OPTIONS, name) ?? (rules.ownsBody && (ownValue(BODY_OPTIONS, name) ?? rules.option?.(name)) || {});
  if (rule) enforce(rule, name, value);
  if (name === "body" && (isStream(value) || isPackageForm(value))) hearErrors(value);
  return merge ? merge(value, current) : copyOption(value, name);
}
var copyOption = (value, name) => !isObject(value) || HELD_AS_GIVEN.includes(name) ? value : copy(value);
var copyOptions = (options) => mapValues(options, copyOption);
function mergeOptions(rules, current, given) {
  if (!isPlain(given)) mustBe("Options", "a plain object", given);
  const bodies = BODY_KEYS.filter(
    (key) => rules.ownsBody && (key === "json" ? given.json !== void 0 : given[key] != null)
  );
  if (bodies.length > 1) misuse(`The body is given twice: keep one of ${bodies.join(" and ")}`);
  const merged = Object.assign({}, current);
  if (bodies.length) for (const key of BODY_KEYS) delete merged[key];
  for (const name of Object.keys(given)) {
    const value = checkOption(rules, current, name, given[name]);
    if (value === void 0) delete merged[name];
    else merged[name] = value;
  }
  rules.check?.(merged);
  return merged;
}
function editOptions(current, recipe) {
  const original = copyOptions(current);
  let replacement;
  const edited = immer.produce(original, (draft) => {
    const returned = recipe(draft);
    if (isPending(returned)) {
      Promise.resolve(returned).catch(noop);
      misuse("An _EDIT recipe cannot be async: use a request hook");
    }
    if (isPlain(returned) && !isDraft(returned)) replacement = copyOptions(returned);
  });
  return edited === original ? replacement ?? original : edited;
}

// lib/node/path.ts
function pathIn(steps) {
  let path = "";
  for (; steps?.segment !== void 0; steps = steps.before) path = `/${steps.segment}${path}`;
  return path;
}
function paramsIn(steps) {
  const params = [];
  for (; steps?.segment !== void 0; steps = steps.before) params.push(steps.params ?? steps.data ?? []);
  return params.reverse().flat();
}

// lib/request/template.ts
var encodeLiteral = (text) => /[?#{}]/.test(text) ? misuse("A path template cannot hold ?, # or a lone brace: give the query as params") : text.replace(/[^!-~]+|["<>\\`]/g, encodeText);
function parseTemplate(template) {
  if (!isString(template)) mustBe("A path template", "a string, such as 'users/{id}'", template);
  const path = template.replace(/^\/+/, "");
  return (path ? path.split("/") : []).map(
    (segment) => segment.split(/\{([^{}]+)\}/).map((part, index) => index % 2 ? part : encodeLiteral(part))
  );
}
var fillSegment = (segment, literal, placeholder) => segment.map((part, index) => (index % 2 ? placeholder : literal)(part)).join("");
function templateMatcher(template) {
  const expected = parseTemplate(isString(template) ? trimSlash(template) : template).map(
    (parts) => parts.filter((_, index) => index % 2 === 0)
  );
  return (path) => {
    const segments = path.split("/").slice(1);
    return segments.length === expected.length && expected.every((literals, index) => cutAt(literals, segments[index] ?? ""));
  };
}

// lib/node/reserved.ts
var PROBES = ["toJSON", "$$typeof", "asymmetricMatch", "nodeType", "_isMockFunction", "_isVue"];
var PROMISE_NAMES = ["then", "catch", "finally"];
var WORDS = /* @__PURE__ */ new Set([...PROMISE_NAMES, ...PROBES, ...Object.getOwnPropertyNames(Object.prototype)]);
var MODIFIER_NAME = /^_[A-Z][A-Z\d_]*$/;
var isModifierName = (name) => name.startsWith("_") && MODIFIER_NAME.test(name);
var isPromiseName = (name) => PROMISE_NAMES.includes(name);
var isReserved = (name) => WORDS.has(name) || name.startsWith("__") || name.startsWith("@@") || isModifierName(name);

// lib/node/plugins.ts
var HOOKS = ["segment", "request", "send", "hop", "result"];
var NO_PLUGINS = {
  segment: [],
  request: [],
  send: [],
  hop: [],
  result: [],
  methods: /* @__PURE__ */ new Map()
};
function addPlugin(plugins, given, since) {
  const plugin = isFunction(given) ? { send: given } : given;
  if (!isObject(plugin) || !(plugin.methods || HOOKS.some((name) => Reflect.get(plugin, name)))) {
    misuse(`A plugin must be a send function, or have methods, ${HOOKS.join(", ")}`);
  }
  const methods = new Map(plugins.methods);
  const at2 = plugin.at === void 0 ? void 0 : templateMatcher(plugin.at);
  for (const [name, run] of Object.entries(plugin.methods ?? {})) {
    if (!isFunction(run) || isReserved(name)) {
      misuse(`Method ${name} must be a function, under a name that nodes do not use`);
    }
    methods.set(name, [{ run: run.bind(plugin.methods), at: at2 }, ...methods.get(name) ?? []]);
  }
  const added = { ...plugins, ...plugin["~hooks"], methods };
  const stage2 = plugin["~stage"];
  for (const name of HOOKS) {
    const hook = Reflect.get(plugin, name);
    enforce(A_FUNCTION, `A plugin's ${name}`, hook);
    if (!isFunction(hook)) continue;
    let depth = 0;
    if (plugin.last && (name === "send" || name === "hop")) depth = plugin.innermost ? 2 : 1;
    const hooks = [...plugins[name], { run: hook.bind(plugin), since, depth, stage: stage2 }];
    Reflect.set(
      added,
      name,
      hooks.sort((a, b) => a.depth - b.depth)
    );
  }
  return Object.assign(added, stage2?.arrange(added));
}

// lib/node/state.ts
var stateAt = (config, steps) => ({
  config,
  steps,
  slash: false,
  afterVerb: false,
  schema: void 0
});
var reconfigure = (state2, changes) => ({
  ...state2,
  config: { ...state2.config, ...changes }
});
function rootState(client, base, options = {}) {
  const bare = stateAt({ client, base, baseQuery: {}, options: NO_OPTIONS, plugins: NO_PLUGINS });
  const { authorization } = knownBase(bare);
  const root = withOptions(withOption(bare, "headers", { authorization }), options);
  return reconfigure(root, { baseQuery: root.config.options.query });
}
function changeOptions(state2, change) {
  const { config } = state2;
  try {
    return { ...state2, config: { ...config, options: change() } };
  } catch (error) {
    if (error instanceof ApiError && !error.method) {
      attribute(error, { method: config.options.method, url: textOf(state2) });
    }
    throw error;
  }
}
var withOptions = (state2, given, current = state2.config.options) => changeOptions(state2, () => mergeOptions(state2.config.client, current, given));
function withOption(state2, name, value) {
  const { client, options } = state2.config;
  return changeOptions(state2, () => ({ ...options, [name]: checkOption(client, options, name, value) }));
}
var knownBase = ({ config: { base } }) => typeof base === "function" ? UNKNOWN_BASE : base;
var ownPath = ({ steps, slash }) => pathIn(steps) + (slash ? "/" : "");
function routeOf2(state2, options, isSend = false) {
  const route = { path: ownPath(state2), options };
  const { plugins, link } = state2.config;
  return plugins.route && !link ? plugins.route(route, { last: state2.steps, isSend, encodeQuery }) : route;
}
var urlOf = (state2, base, { path, options } = routeOf2(state2, state2.config.options)) => buildUrl(state2.config.link?.(base) ?? base, path, options);
function pathOf(state2, given) {
  const { path, options } = given ? routeOf2(state2, given) : { path: ownPath(state2), options: NO_OPTIONS };
  const base = knownBase(state2);
  const linked = state2.config.link?.(base).path ?? "";
  const prefix = trimSlash(base.path);
  return buildPath(`${linked}/`.startsWith(`${prefix}/`) ? linked.slice(prefix.length) : linked, path, options);
}
function textOf(state2) {
  const { base, options } = state2.config;
  return typeof base === "function" ? pathOf(state2, options) : urlOf(state2, base);
}

// lib/node/jumps.ts
function plainGet({ config }, query, link) {
  const options = { ...config.options, method: "GET", query };
  if (config.client.ownsBody) for (const key of BODY_KEYS) delete options[key];
  if (link) for (const key of ["extension", "trailingSlash"]) delete options[key];
  return stateAt({ ...config, link, options });
}
var toRoot = (state2) => plainGet(state2, state2.config.baseQuery);
function linkTo(parts) {
  const inLink = hasKeyIn(parts);
  return (base) => {
    const link = base === UNKNOWN_BASE ? parts : onOrigin(parts, base);
    return { ...link, pairs: [...parts.pairs, ...base.pairs.filter((pair) => !inLink(keyOf(pair)))] };
  };
}
function toLink(state2, given) {
  const href = urlText(given, "A link");
  const base = knownBase(state2);
  const resolve = (from) => resolveLink(href, urlOf(state2, from));
  const parts = resolve(base);
  const link = base === UNKNOWN_BASE && !parseUrl(href) ? (from) => linkTo(resolve(from))(from) : linkTo(parts);
  link(base);
  const linked = plainGet(state2, omit(state2.config.baseQuery, hasKeyIn(parts)), link);
  return {
    ...linked,
    steps: { before: state2.steps, name: parts.path },
    // A schema describes one endpoint, so it survives only a link to the same path.
    schema: pathOf(linked) === pathOf(state2) ? state2.schema : void 0
  };
}

// lib/node/describe.ts
var queryOf = (state2) => urlOf(state2, knownBase(state2)).replace(/^[^?]*/, "");
function jsonOf(state2) {
  const { method, json, form, body } = state2.config.options;
  const query = queryOf(state2);
  const isBare = query === queryOf(toRoot(state2)) && json === void 0 && (form ?? body) == null;
  return `${method} ${withoutQuery(textOf(state2))}${isBare ? "" : ` #${shortDigest(fingerprint([query, { json, form, body }]))}`}`;
}

// lib/node/facts.ts
var FACTS = {
  __url: (state2) => {
    const { base } = state2.config;
    return typeof base === "function" ? base().then((parts) => urlOf(state2, parts)) : urlOf(state2, base);
  },
  __method: ({ config }) => config.options.method,
  __headers: ({ config }) => ({ ...config.options.headers }),
  __options: ({ config: { options } }) => copyOptions({ ...options, query: withoutUndefined(options.query) }),
  __path: (state2) => pathOf(state2, state2.config.options),
  __segments: (state2) => pathOf(state2).split("/").filter(Boolean).map(decodeText),
  __params: (state2) => paramsIn(state2.steps),
  __root: (state2, toNode) => toNode(toRoot(state2))
};

// lib/util/list.ts
function toArray(list, since) {
  const items = [];
  for (; list && list !== since; list = list.before) items.push(list);
  return items.reverse();
}

// lib/node/steps.ts
function addName(state2, name) {
  const { query } = state2.config.options;
  const steps = { before: state2.steps, segment: encodeName(name), name, afterVerb: state2.afterVerb, query };
  for (const { run, since } of state2.config.plugins.segment) {
    const renamed = run(
      name,
      toArray(steps, since).map(({ name: name2, data }) => name2 === void 0 ? { data } : { name: name2 })
    );
    if (renamed === void 0) return void 0;
    name = isString(renamed) ? renamed : mustBe("A segment hook's result", "a name or undefined", renamed);
    steps.segment = encodeName(name);
  }
  return stateAt(state2.config, steps);
}
function addArguments(state2, args) {
  for (let index = 0; index < args.length; index++) {
    const given = args[index];
    if (index === args.length - 1 && isPlain(given)) return withOptions(state2, given);
    const data = toSegment(given);
    state2 = stateAt(state2.config, {
      before: state2.steps,
      segment: encodeData(data),
      data,
      query: state2.config.options.query
    });
  }
  return state2;
}
function addTemplate(state2, template, given = {}) {
  if (!isPlain(given)) mustBe("Path params", "a plain object, such as { id }", given);
  const query = { ...given };
  const segments = parseTemplate(template);
  for (const parts of segments) {
    const params = [];
    const segment = fillSegment(parts, String, (name) => {
      const value = toSegment(ownValue(given, name) ?? misuse(`{${name}} has no value: pass { ${name} }`));
      delete query[name];
      params.push(value);
      return encodeData(value);
    });
    const [first] = params;
    const whole = parts.length === 3 && !parts[0] && !parts[2];
    const step = first === void 0 ? { name: segment } : { data: whole ? first : decodeText(segment) };
    state2 = !segment && parts === segments.at(-1) ? { ...state2, slash: true } : stateAt(state2.config, {
      before: state2.steps,
      segment: refuseDots(segment),
      params,
      query: state2.config.options.query,
      ...step
    });
  }
  return Object.keys(query).length ? withOption(state2, "query", query) : state2;
}

// lib/node/modifiers.ts
var METHODS = ["_GET", "_POST", "_PUT", "_PATCH", "_DELETE", "_HEAD", "_OPTIONS"];
var KINDS = ["json", "text", "bytes", "blob", "stream", "result", "response"];
var needFunction = (value, modifier) => isFunction(value) ? value : mustBe(`${modifier}'s argument`, "a function", value);
function readAs(state2, args) {
  const [what] = args;
  if (!args.length) return state2;
  if (what?.["~standard"]) {
    return { ...reconfigure(state2, { kind: void 0 }), schema: what };
  }
  if (!state2.config.client.parses) {
    misuse("APIFactory does not read replies, so _AS takes only a schema: use _CHAIN or createApi");
  }
  if (!(isString(what) && KINDS.includes(what))) misuse(`_AS takes a schema or one of ${KINDS.join(", ")}`);
  return { ...reconfigure(state2, { kind: what }), schema: void 0 };
}
function addTransforms(state2, transforms) {
  let { chain } = state2.config;
  for (const given of transforms) chain = { before: chain, transform: needFunction(given, "_CHAIN") };
  return reconfigure(state2, { chain });
}
function addPlugins(state2, added) {
  let { plugins } = state2.config;
  for (const plugin of added) plugins = addPlugin(plugins, plugin, state2.steps);
  return reconfigure(state2, { plugins });
}
var edit = (state2, [recipe]) => withOptions(state2, editOptions(state2.config.options, needFunction(recipe, "_EDIT")), NO_OPTIONS);
var MODIFIERS = {
  _METHOD: [1, (state2, [method]) => withOption(state2, "method", method ?? null)],
  _HEADERS: [1, (state2, [headers]) => withOption(state2, "headers", headers)],
  _QUERY: [1, (state2, [query]) => withOption(state2, "query", query)],
  _PATH: [2, (state2, [template, params]) => addTemplate(state2, template, params)],
  _URL: [1, (state2, [link]) => toLink(state2, link)],
  _AS: [1, readAs],
  _EDIT: [1, edit],
  _CHAIN: [Infinity, addTransforms],
  _USE: [Infinity, addPlugins]
};
function modify(state2, name) {
  if (METHODS.includes(name)) {
    const method = name.slice(1);
    const changed = method === state2.config.options.method ? state2 : withOption(state2, "method", method);
    return { ...changed, afterVerb: true };
  }
  const [arity, apply] = MODIFIERS[name] ?? misuse(`${name} is not a modifier: use ${[...METHODS, ...Object.keys(MODIFIERS)].join(", ")}, or node('${name}')`);
  return (args) => args.length > arity ? misuse(`${name} takes at most ${arity} argument(s)`) : apply(state2, args);
}

// lib/node/proxy.ts
var STATE = /* @__PURE__ */ Symbol.for("awaitpoint.state");
var TARGET = /* @__PURE__ */ createTarget();
function createTarget() {
  const target = () => void 0;
  Reflect.deleteProperty(target, "name");
  Reflect.deleteProperty(target, "length");
  Object.defineProperty(target, /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom"), {
    value() {
      return `[awaitpoint ${this.toJSON?.().split(" #")[0] ?? "node"}]`;
    }
  });
  return Object.freeze(target);
}
var isFunctionName = (name) => name === "call" || name === "apply" || name === "bind";
var Traps = class _Traps {
  #state;
  #parent;
  /** The name that made this node, if one did. */
  #name;
  node = new Proxy(TARGET, this);
  /** A name that may yet be called as a method has a `parent` and no state. It becomes a segment on any other use. */
  constructor(state2, parent, name = "") {
    this.#state = state2;
    this.#parent = parent;
    this.#name = name;
  }
  #settle() {
    return this.#state ??= addName(this.#parent.#settle(), this.#name) ?? misuse(`${this.#name} is a method here: call it`);
  }
  /** For loggers, which must get an answer even where a plugin refuses the name. */
  #describe(describe) {
    try {
      return describe(this.#settle());
    } catch {
      return this.#name;
    }
  }
  #send() {
    try {
      const state2 = this.#settle();
      return state2.config.client.send(state2, this.node);
    } catch (error) {
      return Promise.reject(error);
    }
  }
  #getReserved(target, key) {
    if (isPromiseName(key)) return (...callbacks) => this.#send()[key](...callbacks);
    if (key === "toString" || key === "toJSON") return () => this.#describe(key === "toJSON" ? jsonOf : textOf);
    if (!key.startsWith("_")) return Reflect.get(target, key);
    return ownValue(FACTS, key)?.(this.#settle(), createNode);
  }
  get(target, key) {
    if (typeof key === "symbol") {
      if (key === STATE) return this.#settle();
      return key === Symbol.toPrimitive ? () => this.#describe(textOf) : Reflect.get(target, key);
    }
    if (isModifierName(key)) {
      const modified = modify(this.#settle(), key);
      return typeof modified === "function" ? (...args) => createNode(modified(args)) : createNode(modified);
    }
    if (isReserved(key)) return this.#getReserved(target, key);
    const readByLoggers = key === "name" || key === "length";
    if (isFunctionName(key) || readByLoggers && this.#parent || this.#settle().config.plugins.methods.has(key)) {
      return new _Traps(void 0, this, key).node;
    }
    const child2 = addName(this.#settle(), key);
    return child2 && new _Traps(child2, void 0, key).node;
  }
  has(target, key) {
    return key === STATE || isPromiseName(key) || key in target;
  }
  apply(_target, _this, args) {
    const parent = this.#parent;
    const name = this.#name;
    if (parent) {
      if (isFunctionName(name) && (isNode(args[0]) || args[0] == null && args.length > 1)) {
        return Reflect.apply(Reflect.get(TARGET, name), parent.node, args);
      }
      const state3 = parent.#settle();
      const method = state3.config.plugins.methods.get(name)?.find(({ at: at2 }) => !at2 || at2(trimSlash(pathOf(state3))));
      if (method) return method.run(parent.node, ...args);
    }
    const state2 = this.#settle();
    if (name) state2.config.plugins.checkCall?.(name, args, !!state2.steps?.afterVerb);
    return args.length || parent ? createNode(addArguments(state2, args)) : this.node;
  }
};
var createNode = (state2) => new Traps(state2).node;
var isNode = (value) => isFunction(value) && STATE in value;

// lib/send/finish.ts
async function runResultHooks({ config }, value, { ok, status }) {
  for (const { run } of config.plugins.result) value = await run(value, { ok, status });
  return value;
}
async function validate({ schema }, value, request) {
  const verdict = await schema?.["~standard"].validate(value) ?? { value };
  if (verdict.issues) throw new ValidationError(request, verdict.issues, value);
  return verdict.value;
}
async function runChain({ config }, value) {
  for (const { transform } of toArray(config.chain)) value = await transform(value);
  return value;
}
var settledErrors = /* @__PURE__ */ new WeakSet();
function settle(error, request) {
  if (error instanceof ApiError && !settledErrors.has(error)) {
    settledErrors.add(error);
    if (!error.method) attribute(error, request);
    Error.captureStackTrace?.(error, settle);
  }
  return error;
}

// lib/send/hooks.ts
var IDLE_SIGNAL = /* @__PURE__ */ Symbol();
function forHook({ method, url, headers, body, options, signal, context }) {
  signal ??= context.send[IDLE_SIGNAL] ??= new AbortController().signal;
  const request = { method, url, headers: Object.freeze(headers), body, options, signal };
  return Object.freeze(Object.defineProperty(request, "context", { value: context }));
}
function fromHook(changed, given, request) {
  if (!(isPlain(changed) && isToken(changed.method) && isString(changed.url))) {
    misuse("Pass next the request, or a changed copy: { ...request }");
  }
  const { method, url, body, options = request.options, context = request.context } = changed;
  const signal = changed.signal === void 0 || changed.signal === given.signal ? request.signal : changed.signal;
  return whenReady(
    changed.headers === given.headers ? given.headers : resolveHeaders(mergeHeaders({}, changed.headers)),
    (headers) => ({ method: method.toUpperCase(), url, headers, body, signal, options, context })
  );
}
function throughHooks(layer, request, index = 0, isDetached = false) {
  const hook = layer.hooks[index];
  if (!hook) return layer.inner(request, isDetached);
  const given = forHook(request);
  const goOn = (passed) => throughHooks(layer, passed, index + 1, isDetached || passed.signal !== request.signal);
  const next = async (changed) => layer.handOut(await (changed === given ? goOn(request) : whenReady(fromHook(changed, given, request), goOn)));
  return hook.run(given, next);
}

// lib/send/prepare.ts
async function consult(state2, node) {
  let { options } = state2.config;
  const { base, plugins } = state2.config;
  const parts = typeof base === "function" ? await base() : base;
  for (const { run } of plugins.request) {
    options = withOptions(state2, await run(copyOptions(options), node), NO_OPTIONS).config.options;
  }
  const type = options.headers["content-type"];
  if (isFunction(type)) {
    options = { ...options, headers: mergeHeaders(options.headers, { "content-type": await type() }) };
  }
  return { parts, options };
}
function prepare(state2, node, notes) {
  const { base, client, plugins, options } = state2.config;
  const hooked = plugins.send.length || plugins.hop.length;
  const mustWait = typeof base === "function" || plugins.request.length || isFunction(options.headers["content-type"]);
  return whenReady(mustWait ? consult(state2, node) : { parts: base, options }, ({ parts, options: given }) => {
    const route = routeOf2(state2, given, true);
    const { options: options2 } = route;
    const { body, type, length } = client.encode(client.ownsBody && plugins.body?.(options2) || options2);
    const headers = {};
    if (type) headers["content-type"] = type;
    if (length) headers["content-length"] = String(length);
    const accept = client.accept?.(state2);
    if (accept) headers.accept = accept;
    if (parts !== base && parts.authorization) headers.authorization = parts.authorization;
    return {
      method: options2.method,
      url: urlOf(state2, parts, route),
      headers,
      body,
      options: hooked || notes ? Object.freeze(Object.assign(hooked ? copyOptions(options2) : { ...options2 }, notes)) : options2,
      signal: options2.signal ?? void 0,
      context: { attempt: 1, send: {} }
    };
  });
}
var nextAttempt = ({ method, url, headers: own, body, options, signal, context }, attempt2 = 1) => whenReady(resolveHeaders(options.headers), (given) => {
  const headers = Object.assign({}, own, given);
  if (own["content-type"]) headers["content-type"] = own["content-type"];
  else if (body && isFormData(body)) delete headers["content-type"];
  return { method, url, headers, body, signal, options, context: { attempt: attempt2, send: context.send } };
});

// lib/reply/pump.ts
function pump(respond, sink, onClose = noop, onEnd = noop) {
  let reader;
  let resume = noop;
  let closed = false;
  const cancel = () => {
    reader?.cancel().catch(noop);
  };
  const run = async () => {
    const response = await respond();
    reader = response.body ? readerOf(response.body) : void 0;
    if (closed) return cancel();
    sink.head(response);
    if (response.body === void 0 && response.arrayBuffer) sink.data(new Uint8Array(await response.arrayBuffer()));
    if (response.body === null) await response.text?.();
    while (reader && !closed) {
      const { done, value = "" } = await reader.read();
      if (done) break;
      if (!sink.data(toBytes(value))) await new Promise((resolve) => resume = resolve);
    }
    sink.end();
    onEnd();
  };
  run().catch((error) => sink.fail(error));
  return {
    resume: () => resume(),
    close() {
      closed = true;
      cancel();
      onClose();
    }
  };
}

// lib/transports/web/fetch.ts
var FETCH_OWN_HEADERS = ["host", "expect", "transfer-encoding", "upgrade", "keep-alive"];
var ZSTD_MAGIC = "40,181,47,253";
function untilAborted(upload, signal, sink) {
  const reader = readerOf(upload);
  signal.addEventListener("abort", () => {
    reader.cancel().catch(noop);
  });
  return new ReadableStream({
    async pull(controller) {
      try {
        const { done, value } = await reader.read();
        throwIfAborted(signal);
        sink.touch();
        if (done) controller.close();
        else controller.enqueue(toBytes(value));
      } catch (error) {
        sink.fail(error);
        throw error;
      }
    }
  });
}
function refusingZstd(sink) {
  const start = [];
  let fields = [];
  const saysZstd = () => /zstd/i.test(new Headers([...fields]).get("content-encoding") ?? "");
  return {
    head(head) {
      fields = head.headers;
      sink.head(head);
    },
    data(chunk) {
      if (start.length < 4) {
        start.push(...chunk.subarray(0, 4 - start.length));
        if (start.join() === ZSTD_MAGIC && saysZstd()) sink.fail(new RangeError("this fetch cannot decode zstd"));
      }
      return sink.data(chunk);
    },
    end: () => sink.end(),
    fail: (error) => sink.fail(error),
    touch: noop
  };
}
var connectWithFetch = (fetch2, { method, url, headers, body, options }, convert2, redirect = "manual") => (sink) => {
  const controller = new AbortController();
  const { signal } = controller;
  const init = { method, headers: { ...headers }, body, redirect, signal, ...transportInit(options) };
  const abort = () => controller.abort();
  const checked = refusingZstd(sink) ;
  if (!isStream(body)) return pump(() => fetch2(url, init), checked, abort);
  const upload = async () => fetch2(url, { ...init, body: await convert2(untilAborted(body, signal, sink)), duplex: "half" });
  return pump(upload, checked, abort, abort);
};

// lib/transports/web/bodies.ts
function isForeign(body) {
  if (!(isBlob(body) || isFormData(body)) || !globalThis.Response) return false;
  try {
    const { headers, body: stream } = new Response(body);
    const files = stream ? isBlob(body) ? [body] : [...body.values()] : [];
    return headers.get("content-type") === "text/plain;charset=UTF-8" || files.some((file) => !isString(file) && !file.stream);
  } catch {
    return true;
  }
}
async function asBytes(hop) {
  const { headers, body } = withoutForms(hop.headers, hop.body);
  return { ...hop, headers, body: await bytesOf(body) };
}

// lib/transports/node/fetch.ts
var STRENGTHS = ["sha512", "sha384", "sha256"];
async function verify(response, integrity) {
  const { createHash } = await import('node:crypto');
  const bytes = new Uint8Array(await response.arrayBuffer());
  const listed = integrity.split(/\s+/).map((entry) => /^(sha\d+)-([\w+/-]*)/i.exec(entry) ?? []);
  const algorithm = STRENGTHS.find((name) => listed.some(([, used]) => used?.toLowerCase() === name));
  const digest2 = algorithm && createHash(algorithm).update(bytes).digest();
  if (digest2 && !listed.some(([, , expected = ""]) => digest2.equals(Buffer.from(expected, "base64")))) {
    throw new Error("integrity mismatch");
  }
  const { status, statusText, headers } = response;
  return { status, statusText, headers, body: chunksOf(bytes) };
}
async function fetchWithIntegrity(url, { integrity, ...init }) {
  const response = await fetch(url, init);
  const isRedirect = response.status > 300 && response.status < 400 && response.headers.has("location");
  return isRedirect ? response : verify(response, String(integrity));
}
function statusInstead(error) {
  const { message, cause } = Object(error);
  if (isUnwantedUpgrade(cause)) return SWITCHING_PROTOCOLS;
  if (message === "fetch failed" && tagOf(cause) === "Error" && Object.keys(cause).length === 0 && !cause.message) {
    throw new Error("fetch failed, as it does when a proxy asks for a password (407)");
  }
  throw error;
}
var convert = (stream) => toReadable(stream).on("error", noop);
var BUILT_IN_POOLS = { option: "dispatcher", isSpread: true, globalFor: globalDispatcher };
var UNKNOWN_POOLS = { ...BUILT_IN_POOLS, globalFor: noop };
function prepareFetch(given, hop, firstUrl, pools = UNKNOWN_POOLS) {
  const dispatcher = routeOf(hop, firstUrl, pools).kind === "own" && (directDispatcher() ?? misuse("This fetch cannot pass by the app's proxy: give it a dispatcher"));
  const send2 = async (url, init) => {
    let response;
    try {
      response = await given(url, dispatcher ? { ...init, dispatcher } : init);
    } catch (error) {
      return statusInstead(error);
    }
    const isFromNodeFetch = "raw" in response.headers && "getAll" in response.headers;
    return isFromNodeFetch ? Object.assign(new RawHead(response), { body: response.body }) : response;
  };
  return whenReady(
    isForeign(hop.body) ? asBytes(hop) : hop,
    (ready) => connectWithFetch(send2, inSlicesIfWatched(ready), convert)
  );
}
function prepareGlobalFetch(hop, firstUrl) {
  refuseHeaders(hop, FETCH_OWN_HEADERS);
  const builtIn = platformGlobal("fetch");
  return prepareFetch(hop.options.integrity ? fetchWithIntegrity : builtIn, hop, firstUrl, BUILT_IN_POOLS);
}

// lib/transports/node/network-options.ts
var isPem = (value) => isString(value) && value.includes("-----BEGIN") || ArrayBuffer.isView(value);
var PEM = ["PEM text or bytes (not a path: read the file)", (value) => [value].flat().every(isPem)];
var TLS_RULES = {
  ca: PEM,
  cert: PEM,
  key: PEM,
  pfx: ["bytes", (value) => ArrayBuffer.isView(value)],
  passphrase: A_STRING,
  servername: A_STRING,
  rejectUnauthorized: A_BOOLEAN
};
function checkNetwork(options) {
  const { proxy, tls, socketPath } = options;
  if (proxy !== void 0 && proxy !== false && proxy !== "env") parseProxy(proxy);
  if (tls !== void 0) checkSettings("tls", tls, TLS_RULES);
  enforce(["a path", (value) => isString(value) && value], "socketPath", socketPath);
  if (proxy && socketPath) misuse("A socketPath cannot be reached through a proxy: keep one of the two");
  if (givenPool(options, { option: "agent" })) refuseOwnPool("an agent");
  if (givenPool(options, { option: "dispatcher" })) refuseOwnPool("a dispatcher");
}
var refuseOwnPool = (what) => misuse(
  `proxy, tls and socketPath cannot be given with ${what}, which makes its own connections: keep one of the two`
);

// lib/transports/node/default.ts
var nodeFetch;
function prepareNodeFetch(hop, firstUrl) {
  if (nodeFetch) return nodeFetch.prepareHop(hop, firstUrl);
  return import('../../node-fetch-2SP6XENG-D66xDtiV.js').then(function (n) { return n.n; }).then((loaded) => (nodeFetch = loaded).prepareHop(hop, firstUrl));
}
function goesThroughNext({ options, headers }) {
  if (!globalThis.fetch?.__nextPatched) return false;
  const hasOwnRoute = options.proxy || options.tls || options.socketPath || givenPool(options, { option: "agent" });
  return !hasOwnRoute && !FETCH_OWN_HEADERS.some((name) => name in headers);
}
var GLOBAL_FETCH = { refuses: ["agent"], prepare: prepareGlobalFetch };
var DEFAULT = {
  refuses: ["dispatcher", "integrity"],
  checkNetwork,
  prepare: (hop, firstUrl) => (goesThroughNext(hop) ? prepareGlobalFetch : prepareNodeFetch)(hop, firstUrl)
};
function transportFor(given) {
  if (!given) return DEFAULT;
  if (given === "global" || given === globalThis.fetch) return GLOBAL_FETCH;
  return { refuses: [], prepare: (hop, firstUrl) => prepareFetch(given, hop, firstUrl) };
}

// lib/request/foreign-options.ts
var SPELLINGS = [
  [/^(baseURL|baseUrl|prefixUrl)$/, "createApi(base)"],
  [/^(responseType|parseAs|resolveBodyOnly)$/, "_AS(kind)"],
  [/^(validateStatus|throwHttpErrors|ignoreResponseError)$/, "_AS('result')"],
  [/^on.+Progress$/, "_USE(progress(\u2026))"],
  [/^(hooks$|(on|transform)Re[qs])/, "_USE(plugin)"],
  [/^cookieJar$/, "_USE(cookies(jar))"],
  [/^(client|queryKey)$/, "queryOptions(node) for TanStack Query"]
];
function spellingOf(name) {
  for (const [own, { foreign }] of Object.entries(OPTIONS))
    if (foreign?.[0].test(name)) return `{ ${foreign[1] ?? own} }`;
  return SPELLINGS.find(([names]) => names.test(name))?.[1];
}
var slipsOf = (word) => [word, ...[...word].map((_, at2) => word.slice(0, at2) + word.slice(at2 + 1))];
function refuseOption(name) {
  const slips = slipsOf(name.slice(0, 30).toLowerCase());
  const nearest = Object.keys(OPTIONS).find(
    (each) => each[0] === slips[0]?.[0] && slipsOf(each.toLowerCase()).some((slip) => slips.includes(slip))
  );
  const advice = spellingOf(name) ?? (nearest && `{ ${nearest} }`);
  return misuse(
    `Unknown option ${name}: write ${advice ?? `{ query: { ${name}: \u2026 } } for a filter, or { json: \u2026 } for a body`}`
  );
}
var clientOption = (name) => ownValue(OPTIONS, name) ?? refuseOption(name);

// lib/request/relabel.ts
var isJsonType = (type) => /json/i.test(type) && !/nd-?json|json-?(l|seq)/i.test(type);
function asLabelled(options) {
  const label = labelIn(options);
  if (options.json === void 0 || !label || isJsonType(label)) return options;
  if (options.stringifyJson && !/^["[{]/.test(encodeJson(options))) return options;
  const { json, ...rest } = options;
  if (isString(json)) return { ...rest, body: json };
  if (/[/+](xml|html|csv)\b/i.test(label)) misuse(`Data cannot be sent as ${label}: give the text as the body`);
  return isFormType(label) ? { ...rest, form: json } : options;
}

// lib/plugins/habits.ts
var READERS = /^(json|text|blob|bytes|arrayBuffer|buffer|formData|res)$/;
var SETTERS = /^(send|set|query|auth|type|accept|attach|field|end|timeout|retry|redirects|responseType|error|notFound|unauthorized)$/;
var FOREIGN_VERBS = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|del)$/;
var isOption = (name) => Object.hasOwn(OPTIONS, name) || !!spellingOf(name);
var FOREIGN_OBJECTS = /^(params|searchParams|auth|hooks)$/;
var FOREIGN_VALUES = /^(searchParams|withCredentials|throwHttpErrors|ignoreResponseError|baseURL|prefixUrl)$/;
var RESPONSE_TYPES = /^(blob|array[bB]uffer|buffer|stream)$/;
function isOptionInQuery(name, value) {
  const sign = name === "responseType" ? RESPONSE_TYPES : ownValue(OPTIONS, name)?.notAFilter;
  if (isObject(value)) return sign === "object" || FOREIGN_OBJECTS.test(name);
  return FOREIGN_VALUES.test(name) || isString(value) && isObject(sign) && sign.test(value);
}
var looksLikeId = (body, options) => isNumber(body) || typeof body === "bigint" || isString(body) && !Object.keys(options).every((name) => Object.hasOwn(OPTIONS, name));
var looksLikeOptions = (body) => isPlain(body) && ("json" in body || "body" in body && "headers" in body) && Object.keys(body).every(isOption);
var looksLikePath = (body) => isString(body) && /^(\/|https?:\/\/|[\w-]+\/[\w-])\S*$/.test(body);
var asPath = (name) => `For a path of that name, write ('${name}')`;
function refuseCallHabit(name, args, afterVerb) {
  if (afterVerb && READERS.test(name) && (!args.length || isFunction(args[0]))) {
    misuse(`${name}() is not needed: await the node for its body, or choose with _AS('text'). ${asPath(name)}`);
  }
  if (afterVerb && SETTERS.test(name)) {
    misuse(
      `${name}() cannot follow a verb: write post(body, options) or get(query, options), and await it. ${asPath(name)}`
    );
  }
  if (FOREIGN_VERBS.test(name) && (!args.length || isPlain(args[0]))) {
    misuse(`${name}() is not a verb: write ${name === "del" ? "delete()" : `_${name}`}. ${asPath(name)}`);
  }
}

// lib/plugins/verbs.ts
var VERBS = { get: "get", head: "head", post: "post", put: "put", patch: "patch", delete: "delete" };
var FIRST_ARGUMENTS = { get: "query", head: "query", post: "body", put: "body", patch: "body", delete: "" };
var NO_ARGUMENT = {};
var asBody = (body) => body === void 0 ? {} : isRawBody(body) ? { body } : { json: body };
function toMethod(verb, name) {
  if (!isString(verb) || !Object.hasOwn(VERBS, verb)) {
    misuse(`Alias ${name} must be one of ${Object.keys(VERBS).join(", ")}`);
  }
  const method = verb.toUpperCase();
  const modifier = `_${method}`;
  const takes = FIRST_ARGUMENTS[verb];
  const refuse2 = (problem) => misuse(`${name}(${takes && `${takes}, `}options) ${problem}`);
  const refuseId = (given) => refuse2(
    `got ${kindOf(given)}: an id goes before it, as users(id).${name}(${takes === "query" ? "{ q: 'x' }" : takes})`
  );
  function checkQuery(query, hasOptions) {
    if (query === void 0 || query === null && hasOptions) return void 0;
    if (!isObject(query)) return refuseId(query);
    for (const key of Object.keys(query)) {
      if (isOptionInQuery(key, query[key])) {
        refuse2(
          `got { ${key} } as the query: write ${spellingOf(key) ?? `${name}({ q: 'x' }, { ${key} })`}, or for a filter use _QUERY`
        );
      }
    }
    return query;
  }
  function checkBody(node, body, options) {
    if (looksLikePath(body) && !node.__segments.length && !node({ headers: options.headers }).__headers["content-type"]) {
      refuse2(`got a path as the body: write _PATH('users').${name}(body), or _${method}({ json })`);
    }
    if (looksLikeId(body, options)) refuseId(body);
    if (body !== void 0 && BODY_KEYS.some((key) => key in options)) refuse2("got the body twice: keep one");
    if (looksLikeOptions(body)) refuse2(`got options as the body: write ${name}(data), or _${method}({ json })`);
    return asBody(body);
  }
  return (node, ...args) => {
    const position = takes ? 1 : 0;
    const first = args[0];
    const options = args[position] === void 0 ? NO_ARGUMENT : args[position];
    if (!takes && args.length && !isPlain(first)) refuseId(first);
    if (!isPlain(options) || args.length > position + 1 || (options.method ?? method) !== method) {
      return refuse2("takes no callback or other method: await it");
    }
    let next = node[modifier];
    if (takes === "query") next = next._QUERY(checkQuery(first, options !== NO_ARGUMENT));
    if (takes === "body") next = next(checkBody(node, first, options));
    return options === NO_ARGUMENT ? next : next({ ...options, method });
  };
}
function verbs(aliases) {
  const plugin = {
    methods: mapValues({ ...VERBS, ...aliases }, toMethod),
    "~hooks": { checkCall: refuseCallHabit, body: asLabelled }
  };
  return plugin;
}

// lib/request/client-body.ts
function refuseBodyOnGet(method, body) {
  if (body != null && (method === "GET" || method === "HEAD")) {
    misuse(`A ${method} cannot have a body: add _POST, or use query`);
  }
}
var asMultipart = (fields) => fields.some(([, value]) => isStream(value) || !(takesUris() || isOwnMake(value))) ? encodeMultipart(fields) : { body: toFormData(fields) };
function encodeClientBody(options) {
  const { body, type } = encodeBody(options, asMultipart );
  if (body === void 0) return {};
  refuseBodyOnGet(options.method, body);
  const label = labelIn(options);
  if (isPackageForm(body)) return encodePackageForm(body);
  if (isFormData(body)) return { body };
  if (isParams(body)) return { body: body.toString(), type: formTypeFor(label) };
  if (!isString(body)) return { body, type: type ?? (label || (isBlob(body) ? body.type : void 0)) };
  if (/charset="?(?!"|utf-?8)/i.test(label) && /[^\0-\x7f]/.test(body)) {
    misuse("Text is sent as UTF-8, which its content-type denies: change the charset, or give bytes");
  }
  return { body, type: type ?? (label || "text/plain;charset=UTF-8") };
}
function uploadsIn({ body, form, json }) {
  if (body) return isPackageForm(body) ? [streamOfPackageForm(body)] : [body].filter(isStream);
  if (!form) return isPlain(json) ? Object.values(json).flat().filter(isStream) : [];
  const streams = [];
  flatten(form, void 0, (_key, value) => isStream(value) && streams.push(value));
  return streams;
}

// lib/send/choose-transport.ts
var NETWORK_KEYS = /* @__PURE__ */ optionsFor("network");
var transportIn = ({ fetch: fetch2 }) => isObject(fetch2) ? Reflect.get(fetch2, "~transport") : transportFor(fetch2);
function checkTransport(options) {
  const transport = transportIn(options);
  const refuse2 = (name) => misuse(`This transport cannot honour ${name}: pass with it a fetch option that can`);
  for (const name of transport.refuses) if (options[name] || options.init?.[name]) refuse2(name);
  const network = NETWORK_KEYS.find((name) => options[name] !== void 0 && options[name] !== false);
  if (network) (transport.checkNetwork ?? refuse2(network))(options);
}

// lib/reply/http-error.ts
var LONGEST_REASON = 200;
var REASON_KEYS = [
  "detail",
  "message",
  "Message",
  "error_description",
  "errorMessage",
  "msg",
  "reason",
  "error",
  "errors",
  "title"
];
function reasonIn(body, depth = 0) {
  if (isString(body)) return body.trim() || void 0;
  if (!isObject(body) || depth > 3) return void 0;
  for (const key of isList(body) ? [0] : REASON_KEYS) {
    const reason = reasonIn(body[key], depth + 1);
    if (reason) return reason;
  }
  return void 0;
}
function reasonFor(reply, body) {
  const reason = reasonIn(body);
  if (!reason || reason === reply.statusText || isString(body) && (reply.failure || /^[<{[]/.test(reason))) return "";
  const line = masker(
    [reply.request, ...reply.log.requests],
    true
  )(reason).replace(/[\s\p{C}]+/gu, " ").trim();
  return `: ${line.length > LONGEST_REASON ? `${line.slice(0, LONGEST_REASON - 1)}\u2026` : line}`;
}
function toHttpError(request, reply, parsed, body) {
  const error = new HTTPError(
    request,
    reply,
    body,
    reply.failure?.reason ? { cause: reply.failure.reason } : void 0
  );
  const { redirectedTo, withheld } = reply.log;
  error.message += reasonFor(reply, parsed);
  if (redirectedTo) {
    error.message += ` (redirected to ${withoutQuery(redirectedTo)}${withheld ? ", so credentials were withheld" : ""})`;
  }
  if (reply.status === 407) error.message += ": put the user and password in the proxy option";
  return error;
}

// lib/reply/charset.ts
var UTF8 = "utf-8";
function markedEncoding(bytes) {
  const startsWith = (...mark) => mark.every((byte, index) => bytes[index] === byte);
  if ((bytes[0] ?? 0) < 239) return void 0;
  if (startsWith(239, 187, 191) || startsWith(255, 254, 0, 0)) return UTF8;
  if (startsWith(254, 255)) return "utf-16be";
  return startsWith(255, 254) ? "utf-16le" : void 0;
}
function knownEncoding(label) {
  try {
    return !label || label === UTF8 ? label : new TextDecoder(label).encoding;
  } catch {
    return void 0;
  }
}
var CHARSET = /;\s*charset\s*=\s*["']?([^\s"';,]+)/i;
var charsetIn = (contentType) => knownEncoding(CHARSET.exec(contentType)?.[1]);
function declaredEncoding(bytes, isHtml) {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  if (start.startsWith("<\0")) return "utf-16le";
  if (start.startsWith("\0<")) return "utf-16be";
  const inXml = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start);
  const inMeta = isHtml && /<meta[^<>]*charset\s*=\s*["']?([\w.:-]+)/i.exec(start.replace(/<!--.*?(-->|$)/gs, ""));
  const encoding = knownEncoding((inMeta || inXml)?.[1]);
  return encoding?.startsWith("utf-16") ? UTF8 : encoding;
}
var isSingleByte = (encoding) => /^(windows|iso-8859)/.test(encoding);
function decodeStrictly(bytes, encoding) {
  if (encoding === UTF8) return decodeUtf8(bytes[0] === 239 && markedEncoding(bytes) ? bytes.subarray(3) : bytes);
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return void 0;
  }
}
var decodeLoosely = (bytes, encoding) => globalThis.TextDecoder ? new TextDecoder(encoding).decode(bytes) : decodeUtf8(bytes) ?? charactersOf(bytes);

// lib/reply/parse.ts
var JSON_TYPE = /^[^;,]*[/+]json\s*([;,]|$)/i;
var TEXT_TYPE = /^text\/|^[^;,]*[/+](xml|x-www-form-urlencoded)\s*([;,]|$)/i;
function parseJson({ request, status }, text, where = "") {
  const refuse2 = (cause) => {
    const reason = String(cause?.message ?? cause);
    throw new ParseError(request, `sent invalid JSON${where}: ${reason}`, status, text, { cause });
  };
  try {
    const value = (request.options.parseJson ?? JSON.parse)(text);
    return isPending(value) ? Promise.resolve(value).catch(refuse2) : value;
  } catch (cause) {
    return refuse2(cause);
  }
}
function decode({ request, status }, bytes, encoding, where = "") {
  const text = decodeStrictly(bytes, encoding);
  if (text !== void 0) return text;
  const advice = globalThis.TextDecoder ? "decode _AS('bytes') yourself" : "other charsets need a TextDecoder polyfill";
  const problem = `sent text that is not valid ${encoding.toUpperCase()}${where}: ${advice}`;
  throw new ParseError(request, problem, status, decodeLoosely(bytes, encoding));
}
function encodingOf(bytes, type, isJson) {
  const marked = markedEncoding(bytes);
  if (marked) return marked;
  const labelled = charsetIn(type);
  if (!labelled) {
    return !isJson && /^$|^[^;]*(xml|html)/i.test(type) && declaredEncoding(bytes, /^text\/html/i.test(type)) || UTF8;
  }
  const isMislabelled = isJson && isSingleByte(labelled) && decodeStrictly(bytes, UTF8) !== void 0;
  return isMislabelled ? UTF8 : labelled;
}
function textInstead(error) {
  if (error instanceof ParseError) return error.text;
  throw error;
}
function parseBody(reply, chunks, kind) {
  const type = reply.header("content-type") ?? "";
  if (kind === "bytes") return concat(chunks);
  if (kind === "blob") return new Blob(chunks, { type });
  if (!chunks.length) return kind === "text" ? "" : void 0;
  const isJson = kind === "json" || JSON_TYPE.test(type);
  const isText = kind === "text" || !isJson && TEXT_TYPE.test(type);
  const isOther = !isJson && !isText && type;
  if (isOther && reply.ok) return concat(chunks);
  const bytes = joined(chunks);
  const encoding = encodingOf(bytes, type, isJson);
  if (isOther && decodeStrictly(bytes, encoding) === void 0) return concat(chunks);
  let forgives = !reply.ok;
  try {
    const text = decode(reply, bytes, encoding);
    if (isText) return text;
    if (!text || isJson && !text.trimStart()) return void 0;
    forgives ||= !isJson;
    const value = parseJson(reply, text);
    return forgives && isPending(value) ? value.catch(textInstead) : value;
  } catch (error) {
    if (forgives) return textInstead(error);
    throw error;
  }
}

// lib/reply/read.ts
var MAX_ERROR_BYTES = 1048576;
function awaitWholeBody(reply) {
  const limit = maxBytesIn(reply.request.options);
  const announcesMore = !reply.isDone && Number(reply.header("content-length")) > limit && !reply.hasNoBody && !reply.header("content-encoding");
  return whenReady(announcesMore ? void 0 : reply.fill(limit), () => {
    if (announcesMore || reply.size > limit) {
      throw new LimitError(reply.request, `sent more than maxBytes (${limit}): raise it, or use _AS('stream')`);
    }
    if (reply.failure) throw reply.failure.reason;
  });
}
async function peekErrorBody(reply) {
  const limit = Math.min(maxBytesIn(reply.request.options), MAX_ERROR_BYTES);
  await reply.fill(limit);
  return reply.size > limit ? [concat(reply.peek()).subarray(0, limit)] : reply.peek();
}

// lib/reply/views.ts
var toStream = (incoming, onUse) => new (needStreams())(
  {
    async pull(controller) {
      onUse?.();
      const chunks = await incoming.next();
      for (const chunk of chunks) controller.enqueue(chunk);
      if (!chunks.length) controller.close();
    },
    cancel(reason) {
      onUse?.();
      incoming.close(reason);
    }
  },
  { highWaterMark: 0 }
);
function checkKind(kind) {
  if (kind === "stream" || kind === "response") needStreams();
  if (kind !== "blob" && kind !== "response") return;
  if (kind === "blob" ? "close" in Blob.prototype : new Response("").body === void 0) {
    misuse(
      `This environment cannot make a ${kind} of a reply: use _AS('bytes') or _AS('result'), or a polyfill of that class`
    );
  }
}
function toResponse(incoming) {
  const { status, statusText, headers, url, ok, hasNoBody } = incoming;
  if (hasNoBody) incoming.close();
  const init = {
    headers,
    status: status > 199 && status < 600 ? status : 500,
    statusText: statusText.replace(/[^ -~]/g, "")
  };
  return Object.defineProperties(new Response(hasNoBody ? null : toStream(incoming), init), {
    url: { value: url },
    status: { value: status },
    ok: { value: ok },
    redirected: { value: !!incoming.log.redirectedTo }
  });
}

// lib/reply/attempt-log.ts
var AttemptLog = class {
  /** Each form that the request took on its way, so that an error can mask the secrets of them all. */
  requests = [];
  /** Where the last redirect led. */
  redirectedTo;
  /** Whether a redirect to another origin dropped a header. */
  withheld = false;
  #clock;
  nextClock({ options }) {
    return this.#clock = new Clock(options.timeout, this.#clock);
  }
};

// lib/reply/hook-reply.ts
var HookReply = class _HookReply {
  status;
  statusText;
  ok;
  url;
  #incoming;
  #stream;
  #used = false;
  static #HEADERS = {
    enumerable: true,
    configurable: true,
    get() {
      return this["~self"].#incoming.headers;
    }
  };
  static #BODY = {
    enumerable: true,
    configurable: true,
    get() {
      const self = this["~self"];
      if (self.#incoming.hasNoBody) return null;
      return self.#stream ??= toStream(self.#incoming, () => self.#used = true);
    }
  };
  constructor(incoming) {
    this.status = incoming.status;
    this.statusText = incoming.statusText;
    this.ok = incoming.ok;
    this.url = incoming.url;
    this.#incoming = incoming;
    Object.defineProperty(this, "~self", { value: this });
    Object.defineProperty(this, "headers", _HookReply.#HEADERS);
    Object.defineProperty(this, "body", _HookReply.#BODY);
  }
  get bodyUsed() {
    return this["~self"].#used;
  }
  get redirected() {
    return !!this["~self"].#incoming.log.redirectedTo;
  }
  /** The IncomingReply behind a reply, while its body is untouched. */
  static untouched(reply) {
    return isObject(reply) && #incoming in reply && !reply.#stream ? reply.#incoming : void 0;
  }
  static markUsed(reply) {
    if (#used in reply) reply.#used = true;
  }
};
function adopt(reply, owner, create) {
  const copyFrom = (connect, isNetwork) => {
    const incoming = create(isNetwork);
    owner.own(incoming);
    return incoming.open(connect);
  };
  if (!isObject(reply) || !isNumber(reply.status)) {
    misuse(`A hook must return a reply or a Response, not ${kindOf(reply)}`);
  }
  const whole = reply["~connect"]?.();
  if (whole) return copyFrom(whole, true);
  const own = HookReply.untouched(reply);
  if (reply.bodyUsed || !own && reply.body?.locked) {
    misuse("A hook returned a reply whose body was used: return a new Response");
  }
  if (own && owner.owns(own) && own.status === reply.status) {
    HookReply.markUsed(reply);
    return own;
  }
  const { status, statusText, url, headers, body } = reply;
  const arrayBuffer = reply.arrayBuffer?.bind(reply);
  const source = { status, statusText, url, headers: new Headers(headers), body, arrayBuffer };
  return copyFrom((sink) => pump(() => source, sink), tagOf(reply) === "Response");
}
function discard(reply) {
  const own = HookReply.untouched(reply);
  if (own) own.close();
  else if (!reply?.["~connect"] && reply?.body?.locked === false) {
    reply.body.cancel().catch(noop);
  }
}

// lib/reply/incoming.ts
var READ_AHEAD = 65536;
var IncomingReply = class {
  /** With `isNetwork` false, the source is a plugin's own stream, and its errors pass unchanged. */
  constructor(request, url, log, isNetwork = true) {
    this.request = request;
    this.log = log;
    this.isNetwork = isNetwork;
    this.#url = url;
    this.#clock = log.nextClock(request);
  }
  request;
  log;
  isNetwork;
  #state = "awaiting head";
  #head;
  #headers;
  #url;
  /** What has arrived and has not been taken, and its length in bytes. */
  #chunks = [];
  #size = 0;
  #failure;
  /** They are woken at the head, at the end, and when more than `#wanted` bytes are in. */
  #readers = [];
  #wanted = 0;
  #isPaused = false;
  #connection;
  #onDone;
  #clock;
  get status() {
    return this.#head?.status ?? 0;
  }
  get statusText() {
    return this.#head?.statusText ?? "";
  }
  get url() {
    return this.#url;
  }
  get ok() {
    return this.status >= 200 && this.status < 300;
  }
  get hasNoBody() {
    return [101, 204, 205, 304].includes(this.status) || this.request.method === "HEAD";
  }
  get size() {
    return this.#size;
  }
  /** Whether nothing more will arrive. */
  get isDone() {
    return this.#state === "whole" || this.#state === "failed";
  }
  /** Why the body will never be whole. Boxed, since an abort's reason can be anything. */
  get failure() {
    return this.#failure;
  }
  get headers() {
    return this.#headers ??= new Headers([...this.#head?.headers ?? []]);
  }
  /** Reads one header without making a Headers. */
  header(name) {
    let value;
    try {
      value = (this.#headers ?? this.#head?.headers)?.get(name) ?? null;
    } catch (error) {
      if (name === "content-type" || name === "link") throw error;
      value = new Headers([...this.#head?.headers ?? []]).get(name);
    }
    return value && trimHeader(value);
  }
  /** Connects, and resolves at the reply's headers. */
  open(connect) {
    const { signal } = this.request;
    throwIfAborted(signal);
    if (!this.isDone) {
      const connection = this.#connection = connect(this);
      if (this.#failure) connection.close();
      else if (signal) this.whenDone(onAbort(signal, () => this.close(reasonOf(signal))));
    }
    if (this.#head) return this;
    if (this.isDone) throw this.#failure?.reason;
    return new Promise(
      (resolve, reject) => this.#wait(true, () => {
        if (!this.#head) reject(this.#failure?.reason);
        else if (!this.isDone && this.#connection?.schedule)
          this.#connection.schedule(() => resolve(this));
        else resolve(this);
      })
    );
  }
  /** Calls back once nothing more will arrive, which may be now. */
  whenDone(callback) {
    if (this.isDone) callback();
    else (this.#onDone ??= []).push(callback);
  }
  head(head) {
    if (this.isDone) return;
    this.#state = "receiving";
    this.#head = head;
    this.#url = head.url || this.#url;
    if (head.redirected) this.log.redirectedTo = this.#url;
    this.#wakeReaders();
  }
  data(chunk) {
    if (this.isDone) return false;
    if (chunk.length) this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (this.#size > this.#wanted) this.#wakeReaders();
    this.touch();
    this.#isPaused = this.#size > Math.max(this.#wanted, READ_AHEAD);
    return !this.#isPaused;
  }
  touch() {
    this.#clock.touch();
  }
  end() {
    if (!this.isDone) this.#finish("whole");
  }
  fail(error) {
    if (!this.isDone) this.close(this.isNetwork ? toNetworkError(error, this.request, this.log.requests) : error);
  }
  /** Lets go of the connection, unless the whole body is in. A reader gets `reason`. */
  close(reason) {
    if (this.isDone) return;
    this.#failure = { reason };
    this.#finish("failed");
    this.#connection?.close();
  }
  #finish(state2) {
    this.#state = state2;
    this.#clock.stop();
    this.#wakeReaders();
    this.#onDone?.forEach((callback) => callback());
  }
  #wait(isAttempt, wake) {
    this.#readers.push(wake);
    this.#clock.run(this, isAttempt);
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.#connection?.resume();
  }
  #wakeReaders() {
    const readers = this.#readers;
    if (!readers.length) return;
    this.#readers = [];
    this.#clock.pause();
    for (const wake of readers) wake();
  }
  /** Waits until the body ends, fails or passes `limit`. The caller looks at which it was. */
  fill(limit, isAttempt = true) {
    throwIfAborted(this.request.signal);
    if (this.isDone || this.#size > limit) return;
    this.#wanted = this.#readers.length ? Math.min(this.#wanted, limit) : limit;
    return whenReady(new Promise((resolve) => this.#wait(isAttempt, resolve)), () => this.fill(limit, isAttempt));
  }
  /** What has arrived. It stays here, for whoever takes it. */
  peek() {
    return this.#chunks;
  }
  take() {
    const chunks = this.#chunks;
    this.#chunks = [];
    this.#size = 0;
    return chunks;
  }
  /** The next chunks of a streamed body, and none at its end. What came before a failure is delivered first. */
  async next() {
    do
      await this.fill(0, !this.request.options.streamed);
    while (!this.#size && !this.isDone);
    if (!this.#size && this.#failure) throw this.#failure.reason;
    return this.take();
  }
};

// lib/send/redirects.ts
var MAX_REDIRECTS = 20;
var REDIRECTS = [301, 302, 303, 307, 308];
function refuse(first, why) {
  throw permanent(new NetworkError(first, `was redirected, but ${why}`));
}
function correctionIn(status, from, to) {
  if (trimSlash(from.pathname) !== trimSlash(to.pathname)) return void 0;
  if (from.origin === to.origin) {
    return from.pathname === to.pathname ? void 0 : `set trailingSlash: ${to.pathname.endsWith("/")}`;
  }
  return status === 301 || from.protocol !== to.protocol ? `use the base ${to.origin}` : void 0;
}
function redirected(first, last, status, location) {
  const from = parseUrl(last.url, NO_LOCATION);
  const target = parseUrl(escapeBytes(location), from);
  if (!isHttp(target) || target.username || target.password) refuse(first, "not to a plain http(s) URL");
  const losesPost = status < 303 && last.method === "POST";
  const advice = losesPost && correctionIn(status, from, target);
  if (advice) refuse(first, `a ${status} would turn the POST into a GET: ${advice}`);
  if (status !== 303 && isStream(last.body)) refuse(first, "a stream body cannot be sent again");
  const becomesGet = losesPost || status === 303 && last.method !== "HEAD";
  const isDropped = (name) => target.origin !== from.origin && !HARMLESS_HEADER.test(name) || becomesGet && /^(content-|transfer-encoding|expect$)/.test(name);
  return {
    ...last,
    ...becomesGet && { method: "GET", body: void 0 },
    url: target.href.replace(/#.*/s, "").slice(target.origin === NO_LOCATION && !target.pathname.startsWith("//") ? NO_LOCATION.length : 0),
    headers: omit(last.headers, isDropped)
  };
}
var countPrivate = ({ headers }) => Object.keys(headers).filter((name) => !HARMLESS_HEADER.test(name)).length;
function withRedirects(first, log, next, request = first, count2 = 0) {
  log.requests.push(request);
  log.redirectedTo = count2 ? request.url : void 0;
  log.withheld = count2 > 0 && countPrivate(request) < countPrivate(first);
  return whenReady(next(request), (reply) => {
    const { status } = reply;
    const { redirect } = first.options;
    const location = REDIRECTS.includes(status) ? reply.header("location") : null;
    if (redirect === "error" && (location !== null || !status)) {
      reply.close();
      refuse(first, "redirect is 'error'");
    }
    if (location === null || redirect === "manual") return reply;
    reply.close();
    if (count2 === MAX_REDIRECTS) throw new LimitError(first, `was redirected more than ${MAX_REDIRECTS} times`);
    return withRedirects(first, log, next, redirected(first, request, status, location), count2 + 1);
  });
}

// lib/send/scope.ts
var Scope = class {
  /** `outer` is the layer that owns this one's request, if one does. */
  constructor(outer) {
    this.outer = outer;
  }
  outer;
  #owned = [];
  #handedOut = [];
  /** Takes a hop as it starts. One that a hook has sent under a signal of its own is that hook's, and never gets here. */
  own(incoming) {
    this.#owned.push(incoming);
    this.outer?.own(incoming);
  }
  owns(incoming) {
    return this.#owned.includes(incoming);
  }
  handOut(reply) {
    if (!this.#handedOut.includes(reply)) this.#handedOut.push(reply);
    return reply;
  }
  release() {
    for (const incoming of this.#owned) incoming.close();
    for (const reply of this.#handedOut) discard(reply);
  }
};

// lib/send/attempt.ts
function absolute(request) {
  if (request.url.startsWith("http://") || request.url.startsWith("https://")) return request;
  const url = parseUrl(request.url, pageUrl());
  if (isHttp(url)) return { ...request, url: url.href };
  const { fetch: fetch2 } = request.options;
  return !url && isFunction(fetch2) && fetch2 !== globalThis.fetch ? request : misuse("A relative base needs a page location: here, start it with https:// or http://");
}
var namedAs = ({ method, url }, hop) => hop.url === url && hop.method === method ? hop : { ...hop, method, url };
var onWire = (request, { first, log, owner }) => {
  const hop = absolute(request);
  const { method, url, headers, options, signal, context } = hop;
  throwIfAborted(signal);
  refuseBodyOnGet(method, hop.body);
  const body = takeBody(hop);
  const incoming = new IncomingReply(namedAs(first, hop), url, log);
  owner?.own(incoming);
  if (log.requests.at(-1) !== hop) log.requests.push(hop);
  const prepared = transportIn(options).prepare({ method, url, headers, body, options, signal, context }, first.url);
  return whenReady(prepared, (connect) => incoming.open(connect));
};
async function withHooks(hooks, inner, request, { first, log, owner }) {
  const scope = new Scope(owner);
  const layer = {
    hooks,
    inner: (changed, isDetached) => whenReady(inner(changed, { first, log, owner: isDetached ? void 0 : scope }), (each) => new HookReply(each)),
    handOut: (reply) => scope.handOut(reply)
  };
  try {
    const reply = await throughHooks(layer, request);
    const adopted = adopt(
      reply,
      scope,
      (isNetwork) => new IncomingReply(namedAs(first, request), request.url, log, isNetwork)
    );
    const incoming = isPending(adopted) ? await adopted : adopted;
    incoming.whenDone(() => scope.release());
    return incoming;
  } catch (error) {
    scope.release();
    throw error;
  }
}
function attempt(request, plugins) {
  const follow2 = (first, { log, owner }) => {
    const course2 = { first, log: first.context.background ? new AttemptLog() : log, owner };
    return withRedirects(
      absolute(first),
      course2.log,
      (hop) => plugins.hop.length ? withHooks(plugins.hop, onWire, hop, course2) : onWire(hop, course2)
    );
  };
  const course = { first: request, log: new AttemptLog() };
  return plugins.send.length ? withHooks(plugins.send, follow2, request, course) : follow2(request, course);
}

// lib/send/deadline.ts
function startDeadline({ timeout, signal }, earlier) {
  earlier?.stop();
  const total = typeof timeout === "object" && timeout.total;
  if (!total) return void 0;
  const controller = new AbortController();
  const startedAt = earlier?.startedAt ?? performance.now();
  const timer = startTimer(
    startedAt + total - performance.now(),
    () => abortWith(controller, new TimeoutError(void 0, `timed out after ${total} ms (timeout.total)`))
  );
  const stopListening = onAbort(signal, () => abortWith(controller, reasonOf(signal)));
  return {
    signal: controller.signal,
    startedAt,
    stop() {
      clearTimeout(timer);
      stopListening();
    }
  };
}

// lib/reply/retry-after.ts
var amountIn = (text) => /^\d+(\.\d+)?$/.test(text ?? "") ? Number(text) : NaN;
var timeIn = (text) => text && /\d\d:\d\d:\d\d/.test(text) ? Date.parse(text.replace(/ \d{4}$/, "$& GMT")) : NaN;
function serverTime(reply) {
  const date = timeIn(reply.header("date"));
  return date ? Math.min(Math.max(Date.now(), date), date + 999) : Date.now();
}
function parseReset(text, now) {
  const amount = amountIn(text);
  if (amount < 1e9) return amount * 1e3;
  const wait = amount * (amount < 1e12 ? 1e3 : 1) - now;
  return wait > 0 ? wait : NaN;
}
function quotasIn(reply) {
  const header = reply.header("ratelimit") ?? "";
  const policies = /\breset=/.test(header) ? [header] : header.split(",");
  return [
    ...policies.map((policy) => [
      amountIn(/\b(?:r|remaining)=([\d.]+)/.exec(policy)?.[1]),
      /\b(?:t|reset)=([\d.]+)/.exec(policy)?.[1]
    ]),
    ...["ratelimit-", "x-ratelimit-"].map((prefix) => [
      amountIn(reply.header(`${prefix}remaining`)),
      reply.header(`${prefix}reset`)
    ])
  ];
}
function quotaWait(reply, now) {
  const quotas = quotasIn(reply);
  const someRemains = quotas.some(([left]) => left >= 1);
  const waits = quotas.map(([left, reset]) => left < 1 || !someRemains ? parseReset(reset, now) : NaN);
  return Math.max(...waits.filter((wait) => wait >= 0));
}
function askedWait(reply) {
  const now = serverTime(reply);
  const retryAfter = reply.header("retry-after");
  const waits = [Math.max(timeIn(retryAfter) - now, 0), amountIn(retryAfter) * 1e3];
  if (reply.status === 429 || reply.status === 403) {
    waits.push(amountIn(reply.header("retry-after-ms")), quotaWait(reply, now));
  }
  return waits.find((wait) => wait >= 0);
}

// lib/send/retry.ts
var METHODS2 = ["GET", "HEAD", "PUT", "DELETE", "OPTIONS", "QUERY"];
var STATUSES = [408, 429, 500, 502, 503, 504];
var backOff = (attempt2) => 250 * 2 ** (attempt2 - 1) * (1 - Math.random() / 4);
function policyFor({ method, body, signal, options: { retry } }, attempt2) {
  const policy = typeof retry === "object" ? retry : { limit: retry === false ? 0 : retry };
  const { limit = 2, methods = METHODS2 } = policy;
  const mayRepeat = attempt2 <= limit && !isStream(body) && methods.some((name) => name.toUpperCase() === method);
  return mayRepeat && !signal?.aborted ? policy : void 0;
}
async function decide({ when, onRetry, delay: delay2 = backOff, maxDelay = 6e4 }, attempt2, error, isUsual, asked) {
  if ((asked ?? 0) > maxDelay || !(await when?.(error, attempt2) ?? isUsual)) return void 0;
  const wait = asked ?? Math.min(await Promise.resolve(delay2(attempt2, error)) || 0, maxDelay);
  await onRetry?.({ error, attempt: attempt2, wait });
  return wait;
}
async function waitAfterReply(request, attempt2, reply, readError2) {
  const policy = policyFor(request, attempt2);
  const isListed = (policy?.statuses ?? STATUSES).includes(reply.status);
  const isMiss = reply.status === 504 && /only-if-cached/.test(`${request.options.cache} ${reply.request.headers["cache-control"]}`);
  if (!policy || isMiss || !(isListed || policy.when && !reply.ok)) return void 0;
  const needsBody = policy.when ?? policy.onRetry ?? (policy.delay?.length ?? 0) > 1;
  return decide(
    policy,
    attempt2,
    needsBody ? await readError2(reply) : toHttpError(request, reply),
    isListed,
    askedWait(reply)
  );
}
function waitAfterError(request, attempt2, error) {
  const isFailure = error instanceof NetworkError || error instanceof TimeoutError;
  const policy = isFailure && !settledErrors.has(error) && policyFor(request, attempt2);
  return policy ? decide(policy, attempt2, error, error instanceof NetworkError && !error.permanent) : void 0;
}
async function withRetry(request, next, read, readError2) {
  const { retry } = request.options;
  for (let attempt2 = 1; ; attempt2++) {
    let reply;
    let wait;
    try {
      reply = await next(attempt2);
      if (!reply.ok || typeof retry === "object" && retry.statuses) {
        wait = await waitAfterReply(request, attempt2, reply, readError2);
      }
      if (wait === void 0) {
        const reading = read(reply);
        if (reading) await reading;
        return reply;
      }
      reply.close();
    } catch (error) {
      reply?.close();
      wait = await waitAfterError(request, attempt2, error);
      if (wait === void 0) throw error;
    }
    await sleep(wait, request.signal);
  }
}

// lib/send/uploads.ts
var claimed = /* @__PURE__ */ new WeakSet();
function claimUploads(options, own) {
  for (const stream of uploadsIn(options)) {
    if (own.includes(stream)) continue;
    if (claimed.has(stream)) refuseReuse();
    claimed.add(stream);
    own.push(stream);
  }
}

// lib/send/send.ts
async function readError(state2, request, reply) {
  const parsed = await parseBody(reply, await peekErrorBody(reply), state2.config.kind === "json" ? "json" : void 0);
  return toHttpError(request, reply, parsed, await runResultHooks(state2, parsed, reply));
}
async function receive(state2, request, use) {
  const { kind, plugins } = state2.config;
  const { streamed } = request.options;
  const accepts = (reply2) => reply2.ok || kind === "result" || kind === "response";
  let lastError;
  const errorOf = (reply2) => {
    if (lastError?.reply !== reply2) lastError = { reply: reply2, error: readError(state2, request, reply2) };
    return lastError.error;
  };
  const reply = await withRetry(
    request,
    (number) => whenReady(nextAttempt(request, number), (next) => attempt(next, plugins)),
    (reply2) => accepts(reply2) && !streamed ? awaitWholeBody(reply2) : void 0,
    errorOf
  );
  try {
    if (!accepts(reply)) throw await errorOf(reply);
    if (streamed) return await use(void 0, reply);
    let value = parseBody(reply, reply.take(), kind);
    if (request.options.parseJson) value = await value;
    if (plugins.result.length) value = await runResultHooks(state2, value, reply);
    const { ok, status, url } = reply;
    if (kind === "result") value = { ok, status, headers: reply.headers, url, body: value };
    const used = use(state2.schema ? await validate(state2, value, request) : value, reply);
    return isPending(used) ? await used : used;
  } catch (error) {
    reply.close();
    throw error;
  }
}
async function sendWith(state2, node, use, givesKind = true) {
  const { kind, options, plugins } = state2.config;
  const streamed = kind === "stream" || kind === "response";
  const uploads = [];
  let request;
  let open;
  let deadline = startDeadline(options);
  try {
    if (FOR_SERVERS) claimUploads(options, uploads);
    if (kind && givesKind) checkKind(kind);
    const preparing = abortable(
      deadline?.signal ?? options.signal,
      () => prepare(state2, node, streamed ? { streamed } : void 0)
    );
    request = await preparing;
    if (plugins.request.length) {
      if (FOR_SERVERS) claimUploads(request.options, uploads);
      deadline = startDeadline(request.options, deadline);
    }
    const limited = deadline ? { ...request, signal: deadline.signal } : request;
    return await abortable(limited.signal, () => receive(state2, limited, (value, reply) => use(value, open = reply)));
  } catch (error) {
    open?.close(error);
    throw settle(error, request ?? { method: options.method, url: textOf(state2) });
  } finally {
    if (deadline || uploads.length) finishWith(open, request, deadline, uploads);
  }
}
function finishWith(open, request, deadline, uploads) {
  const finish = () => {
    deadline?.stop();
    uploads.forEach(closeStream);
    if (request && deadline?.signal.aborted) settle(deadline.signal.reason, request);
  };
  if (open) open.whenDone(finish);
  else finish();
}
function sendAndChain(state2, node) {
  const { kind, chain } = state2.config;
  return sendWith(state2, node, (body, reply) => {
    let value = body;
    if (kind === "stream") value = toStream(reply);
    if (kind === "response") value = toResponse(reply);
    return chain ? runChain(state2, value) : value;
  });
}

// lib/clients/create-api.ts
var CLIENT = {
  ownsBody: true,
  parses: true,
  option: clientOption,
  check(options) {
    checkTransport(options);
    uploadsIn(options).forEach((stream) => hearErrors(stream));
  },
  encode: encodeClientBody,
  accept: ({ config: { kind }, schema }) => (kind ? kind === "json" : schema) ? "application/json" : void 0,
  send: sendAndChain
};
function createApi(base, options) {
  return createNode(rootState(CLIENT, toBase(base), options))._USE(verbs());
}

async function load({ fetch, url }) {
  const api = createApi("/api", { fetch });
  const user = await api.users(7);
  const missing = await api.missing.catch((error) => [error.status, error.body]);
  const other = await createApi(url.searchParams.get("other"), { fetch }).echo.post({ name: "é" });
  return { values: [user, missing, await api.empty, other.body] };
}

var _page = /*#__PURE__*/Object.freeze({
  __proto__: null,
  load: load
});

export { PlainSignal as P, RawHead as R, _page as _, watched as a, transportInit as b, takeBodyOf as c, isProxying as d, isString as e, freeSocketsOf as f, RecentMap as g, withoutUndefined as h, isFunction as i, joined as j, keptFromNodeFetch as k, hostOf as l, misuse as m, noop as n, portOf as p, routeOf as r, sizeOf as s, toNodeRequest as t, whenReady as w };
//# sourceMappingURL=_page.js-jn21F41_.js.map
