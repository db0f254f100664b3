import type { Digit, Seen } from './camel.js';
import type { ServerEvent } from './events.js';
import type { FactoryResult } from './factory.js';
import type { ContentOf, JsonMedia, MethodOf, OperationOf } from './inputs.js';
import type { Get } from './state.js';

export type Kind = 'json' | 'text' | 'bytes' | 'blob' | 'stream' | 'result' | 'response';

/**
 * What `_AS('result')` gives, whatever the status. On a typed node, `status` and `ok` narrow `body`.
 * @example
 * const { ok, status, body } = await api.users(7)._AS('result');
 */
export interface Result<Body = unknown, Status extends number = number, Ok extends boolean = boolean> {
  /** Whether the status is 2xx. */
  readonly ok: Ok;
  /** The status code. */
  readonly status: Status;
  /** The reply's headers. */
  readonly headers: Headers;
  /** The URL that answered, after any redirects. */
  readonly url: string;
  /** Parsed by its content type. */
  readonly body: Body;
}

type TextMedia = `text/${string}` | `${string}${'/' | '+'}${'xml' | 'x-www-form-urlencoded'}${'' | `;${string}`}`;

/** What parsing gives for a media type whose documented type is `T`. A documented string of another type is bytes. */
type Parsed<Type, T> = Type extends JsonMedia
  ? T
  : Type extends TextMedia
    ? T extends string | Uint8Array
      ? T
      : string
    : T extends string
      ? Uint8Array<ArrayBuffer>
      : T;

type EventMedia = `text/event-stream${string}`;

/** Where events are offered beside something else, an await gets the something else. */
type AwaitedTypes<Content> = [Exclude<keyof Content, EventMedia>] extends [never]
  ? keyof Content
  : Exclude<keyof Content, EventMedia>;

/** A generated module lists those that its client asks for, where that is not all. */
type Asked<Response> = '~asked' extends keyof Response ? Response['~asked'] : unknown;

type ParsedEach<Content, Asks> = { [Type in keyof Content]: Parsed<Type, Content[Type]> }[AwaitedTypes<Content> & Asks];

type BodyIn<Response> = Response extends unknown
  ? [ContentOf<Response>] extends [never]
    ? undefined
    : ParsedEach<ContentOf<Response>, Asked<Response>>
  : never;

/** A stream's `itemSchema`, or else the schema of its content. */
type ItemsIn<Response> = Response extends { '~items': infer Items } ? Items : ContentOf<Response>;

type DocumentedIn<Response, Content = ItemsIn<Response>> = Content extends unknown ? Content[keyof Content] : never;

type ResponsesOf<S> =
  OperationOf<S> extends infer Op ? (Op extends { responses: infer Responses } ? Responses : never) : never;

type IsSuccess<Status> = `${Status & (string | number)}` extends `2${string}` ? true : false;

type SuccessKeys<Responses, Status = keyof Responses> = Status extends unknown
  ? IsSuccess<Status> extends true
    ? Status
    : never
  : never;

/** `default` speaks for success only when no 2xx does. */
type Successes<Responses> = Responses extends unknown
  ? [SuccessKeys<Responses>] extends [never]
    ? Get<Responses, 'default', { content: { '*/*': unknown } }>
    : Responses[SuccessKeys<Responses> & keyof Responses]
  : never;

type ReplyBody<S, Response> = MethodOf<S> extends 'head' ? undefined : Seen<S, BodyIn<Response>>;

type ToNumber<Text> = Text extends `${infer Code extends number}` ? Code : never;

/** The codes that a key such as 404 or '4XX' stands for. */
type Codes<Status> = Status extends `${infer Class}${'XX' | 'xx'}`
  ? ToNumber<`${Class}${Digit}${Digit}`>
  : ToNumber<`${Status & (string | number)}`>;

type ExactKeys<Responses> = Exclude<keyof Responses, `${string}${'XX' | 'xx'}`>;

type ResultFor<S, Responses, Status = Exclude<keyof Responses, 'default'>> = Status extends keyof Responses
  ? Result<
      ReplyBody<S, Responses[Status]>,
      Status extends ExactKeys<Responses> ? Codes<Status> : Exclude<Codes<Status>, Codes<ExactKeys<Responses>>>,
      IsSuccess<Status>
    >
  : never;

/** Literal codes, since `number` would keep `status === 404` from narrowing. */
type OtherFailures<Responses> = Exclude<Codes<'4XX' | '5XX'> | ToNumber<`30${Digit}`>, Codes<keyof Responses>>;

export type Results<S, Responses = ResponsesOf<S>> = Responses extends unknown
  ? | ResultFor<S, Responses>
    | Result<
        'default' extends keyof Responses ? ReplyBody<S, Responses['default']> : unknown,
        OtherFailures<Responses>,
        false
      >
    | ([SuccessKeys<Responses>] extends [never]
        ? Result<ReplyBody<S, Successes<Responses>>, Codes<'2XX'>, true>
        : never)
  : never;

type IsTyped<S> = [OperationOf<S>] extends [never] ? false : true;

type JsonIn<Response> = Response extends unknown
  ? [ContentOf<Response>] extends [never]
    ? undefined
    : Get<ContentOf<Response>, Extract<keyof ContentOf<Response>, JsonMedia>> extends infer Json
      ? [Json] extends [never]
        ? unknown
        : Json
      : never
  : never;

type OrEvents<Streams, Body> = Streams extends true ? string : Body;

type ByKind<S> = {
  none: 'wraps' extends keyof S
    ? FactoryResult<S['wraps' & keyof S]>
    : IsTyped<S> extends true
      ? OrEvents<Get<S, 'streams', false>, ReplyBody<S, Successes<ResponsesOf<S>>>>
      : unknown;
  json: IsTyped<S> extends true ? Seen<S, JsonIn<Successes<ResponsesOf<S>>>> : unknown;
  text: string;
  bytes: Uint8Array<ArrayBuffer>;
  blob: Blob;
  stream: ReadableStream<Uint8Array>;
  result: IsTyped<S> extends true ? Results<S> : Result;
  response: Response;
};

type Described<S, Otherwise> = Get<S, 'cast', Get<S, 'schema', Otherwise>>;

/** What awaiting a node gives. */
export type ResultOf<S> = 'chained' extends keyof S
  ? Get<S, 'chained'>
  : Described<S, ByKind<S>[Get<S, 'kind', 'none'> & keyof ByKind<S>]>;

export type ItemOf<Page> = unknown extends Page
  ? unknown
  : Page extends readonly (infer Item)[]
    ? Item
    : Page extends undefined
      ? never
      : unknown;

/** One line of a stream has the type that the node, before its chain, is said to give. */
export type LineOf<S> = Described<
  S,
  IsTyped<S> extends true ? Seen<S, DocumentedIn<Successes<ResponsesOf<S>>>> : unknown
>;

type EventsIn<Content> = Content extends unknown ? Content[Extract<keyof Content, EventMedia>] : never;

type DocumentedEvent<S, Event = EventsIn<ItemsIn<Successes<ResponsesOf<S>>>>> = [Event] extends [never]
  ? LineOf<S>
  : Described<S, Seen<S, Event>>;

type EventDataOf<S, Data = IsTyped<S> extends true ? DocumentedEvent<S> : LineOf<S>> = S extends
  { schema: unknown } | { kind: 'json' }
  ? Data
  : [Data] extends [never]
    ? string
    : [Data] extends [string]
      ? Data
      : string;

type NamedIn<Response> = Response extends { '~events': infer Named } ? Named : never;

type EachNamed<S, Named> = Named extends { event: infer Name extends string; data: infer Data }
  ? ServerEvent<Seen<S, Data>, Name>
  : never;

/** Where a document names its events, and the node parses them as it says, `event` narrows `data`. */
type NamedEvents<S> = S extends { cast: unknown } | { schema: unknown }
  ? never
  : S extends { kind: 'json' }
    ? EachNamed<S, NamedIn<Successes<ResponsesOf<S>>>>
    : never;

export type EventOf<S> = [NamedEvents<S>] extends [never] ? ServerEvent<EventDataOf<S>> : NamedEvents<S>;
