import type { Awaitable } from '../types/options.js';
import type { ApiRequest, Plugin, Reply, SendHook } from '../types/plugin.js';
import { isFunction, isString, type Plain } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { inBrowser } from '../util/platform.js';
import { placed, withCredential } from './stages.js';

/** The part of tough-cookie's `CookieJar` that the plugin uses. */
type Jar = {
  getCookieString(url: string): Awaitable<string>;
  setCookie(cookie: string, url: string): unknown;
};

/** Each `set-cookie` value apart, from the headers of a Response of any make, or from Node.js's own. */
function cookiesIn(reply: Reply | undefined): string[] {
  const headers = Object(reply?.headers) as Partial<Headers> & { raw?(): Plain } & Plain;
  return headers.getSetCookie?.() ?? [(headers.raw?.() ?? headers)['set-cookie']].flat().filter(isString);
}

/** How tough-cookie refuses a cookie. It parses a `Domain` that is not ASCII as a URL. */
const isRefusal = (error: unknown): boolean =>
  /^cookie\b|public suffix|^invalid url|^illegal input|^overflow: input|^invalid input/i.test(
    String((error as Plain | undefined)?.message),
  );

async function keep(jar: Jar, cookie: string, url: string): Promise<void> {
  try {
    await jar.setCookie(cookie, url);
  } catch (error) {
    // As in a browser, a cookie that is malformed or is for another site is ignored. A failure of the jar's store is not.
    if (!isRefusal(error)) throw error;
  }
}

/**
 * Sends and stores cookies on each hop, in a jar such as tough-cookie's `CookieJar`.
 * @example
 * const session = api._USE(cookies(new CookieJar()));
 * await session.login.post({ user, password });
 */
export function cookies(jar: Jar): Plugin {
  if (inBrowser()) misuse("A browser keeps cookies itself: drop cookies(), and set credentials: 'include'");
  if (!isFunction(Reflect.get(Object(jar), 'getCookieString')) || !isFunction(Reflect.get(jar, 'setCookie'))) {
    mustBe("cookies's jar", 'an object with getCookieString and setCookie', jar);
  }
  async function withCookies(request: ApiRequest): Promise<ApiRequest> {
    const stored = await jar.getCookieString(request.url);
    const cookie = [request.headers.cookie, stored].filter(Boolean).join('; ');
    return stored ? { ...request, headers: { ...request.headers, cookie } } : request;
  }
  const hop: SendHook = async (request, next) => {
    const reply = await withCredential(request, () => withCookies(request), next);
    // The transport may have followed redirects, and the cookies are then the last server's.
    for (const each of cookiesIn(reply)) await keep(jar, each, reply.url || request.url);
    return reply;
  };
  return placed('added', { hop });
}
