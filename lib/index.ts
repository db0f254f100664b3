export { APIFactory, APIFactory as default } from './clients/api-factory.js';
export { createApi } from './clients/create-api.js';

export { ApiError, HTTPError, LimitError, NetworkError, ParseError, TimeoutError, ValidationError } from './errors.js';

export { bearer } from './plugins/bearer.js';
export { camelCase } from './plugins/camel-case.js';
export { cookies } from './plugins/cookies.js';
export { debounce } from './plugins/debounce.js';
export { dedupe } from './plugins/dedupe.js';
export { delay } from './plugins/delay.js';
export { httpCache } from './plugins/http-cache.js';
export { log } from './plugins/log.js';
export { progress } from './plugins/progress.js';
export type { Progress } from './plugins/progress/counted.js';
export { rateLimit } from './plugins/rate-limit.js';
export { routes } from './plugins/routes.js';
export { createSession } from './plugins/session.js';
export { verbs } from './plugins/verbs.js';
export { whitelist, type WhitelistSpec } from './plugins/whitelist.js';

export { download } from './helpers/download.js';
export { events } from './helpers/events.js';
export { infiniteQueryOptions } from './helpers/infinite-query-options.js';
export { isErrorOf } from './helpers/is-error-of.js';
export { lines } from './helpers/lines.js';
export { pages, paginate } from './helpers/paginate.js';
export { preview } from './helpers/preview.js';
export { queryKey } from './helpers/query-key.js';
export { queryOptions } from './helpers/query-options.js';
export { resources } from './helpers/resources.js';
export { send } from './helpers/send.js';
export { toCurl } from './helpers/to-curl.js';

export type { Endpoints } from './types/endpoints.js';
export type { ServerEvent } from './types/events.js';
export type { AnyNode, ApiNode } from './types/node.js';
export type { NodeOptions, Options, RetryOptions, Segment, Transport } from './types/options.js';
export type { Page } from './types/paging.js';
export type { BodyOf, ErrorOf, QueryOf } from './types/parts.js';
export type { ApiRequest, Plugin, Preview, Reply, SendHook, Step } from './types/plugin.js';
export type { ResourceConfig, Resources } from './types/resources.js';
export type { Result } from './types/result.js';
export type { DeleteVerb, ReadVerb, WriteVerb } from './types/verbs.js';
