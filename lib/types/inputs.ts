import type { Seen } from './camel.js';
import type { FactoryOptions } from './factory.js';
import type { KeysIn, RequiredKeys } from './explain.js';
import type { Held } from './held.js';
import type { CookiesOf, RichHeaders } from './headers.js';
import type {
  Body,
  FormFile,
  HeadersInput,
  JsonText,
  Options,
  PackageForm,
  QueryInput,
  RawBody,
  UriFile,
} from './options.js';
import type { Extension, HttpMethod, MethodsAt, Operation, WithoutStems } from './paths.js';
import type { Flat, Get, IsRich, With, Without } from './state.js';

// What a typed node takes, and whether it has been given all that it needs.

export type MethodOf<S> = Get<S, 'method', 'get'>;

type PlainOperation<S, Method = MethodOf<S>> = S extends { api: infer Api; at: infer At }
  ? Operation<Api, WithoutStems<Api, At>, Method>
  : never;

/** Until the option `extension` is given, a path that needs none comes first. */
export type OperationOf<S, Method = MethodOf<S>> = S extends { api: infer Api; at: infer At }
  ? ['extension' extends keyof S ? never : PlainOperation<S, Method>] extends [never]
    ? Operation<Api, At, Method>
    : PlainOperation<S, Method>
  : never;

export type MethodsOf<S> = S extends { api: infer Api; at: infer At } ? MethodsAt<Api, At> : HttpMethod;

/** Until a method is chosen, a query or body may be meant for any that the path has. */
type Candidates<S> = OperationOf<S, Get<S, 'method', MethodsOf<S>>>;

type QueryIn<Op> = Op extends { parameters: infer Parameters } ? NonNullable<Get<Parameters, 'query'>> : never;

/** The root, and a place with no operation, take any query: it is meant for what lies below. */
type TakesAnyQuery<S> = S extends { at: '' } ? true : [Candidates<S>] extends [never] ? true : false;

/** A generated module puts this sample beside a `format: date`, for which a Date's instant would be wrong. */
type IsDay<Value> = [Extract<Value, 'YYYY-MM-DD'>] extends [never] ? false : true;

/** A Date or a dayjs is sent as text that is no number. */
type NoInstant = { toISOString?: never };

type OrJsonText<Value, Also = JsonText> = string extends Value
  ? Value | Also
  : number extends Value
    ? Value | (Also & NoInstant)
    : Value;

type QueryValue<Value, Also, Whole = Value> = Value extends (infer Item)[]
  ? readonly OrJsonText<Held<Item>, IsDay<Item> extends true ? never : Also>[]
  : OrJsonText<Held<Value>, IsDay<Whole> extends true ? never : Also>;

type Loose<Query, Also> = Query extends unknown
  ? { [Key in keyof Query]?: QueryValue<Query[Key], Also> | undefined }
  : never;

/** A required key or body that is given must have a value. */
type Defined<Key> = [Key] extends [never] ? unknown : { [Each in Key & string]: NonNullable<unknown> | null };

type RequiredQuery<S, Op = OperationOf<S>> = [Op] extends [{ parameters: { query: infer Query } }]
  ? RequiredKeys<Seen<S, Query>>
  : never;

export type KnownQuery<S> = Seen<S, QueryIn<Candidates<S>>>;

/** Learns the keys that an argument has. One that is not `Known` must equal the message, which then shows in the error. */
type Keys<S, Given extends PropertyKey, Known, Problem extends string> = {
  [Key in Given]?: Key extends Known ? unknown : Message<S, `${Key & string} ${Problem}`>;
};

/** An editor would offer a bare text as a completion. */
type Message<S, Text> = IsRichState<S> extends true ? [problem: Text] : Text;

/** `Also` may stand for any text or number. */
export type QueryInputOf<S, Given extends PropertyKey, Also = JsonText> = 'api' extends keyof S
  ? TakesAnyQuery<S> extends true
    ? QueryInput & Keys<S, Given, PropertyKey, ''>
    : ([KnownQuery<S>] extends [never] ? object : Loose<KnownQuery<S>, Also>) &
        Keys<S, Given, KeysIn<KnownQuery<S>>, `is not in the query of ${Get<S, 'at'> & string}`> &
        NoInfer<Defined<string extends Given ? never : Given & RequiredQuery<S>>>
  : QueryInput;

type ContentIn<Op> = Op extends { requestBody?: infer Request } ? ContentOf<Request> : never;

export type ContentOf<Message> = Message extends { content: infer Content } ? Content : never;

type Media<Content, Pattern> = Content extends unknown ? Content[Extract<keyof Content, Pattern>] : never;

export type JsonMedia = `${string}${'/' | '+'}json${'' | `;${string}`}` | '*/*';
type UrlEncodedMedia = `application/x-www-form-urlencoded${string}`;
type MultipartMedia = `multipart/form-data${string}`;

/** A document's types have a file as a string. */
type WithFiles<T, Whole = T> = T extends FormFile | Date
  ? T
  : IsDay<Whole> extends true
    ? T
    : string extends T
      ? T | FormFile | UriFile | JsonText
      : T extends object
        ? Multipart<T>
        : OrJsonText<T>;

// These two are aliases so that a hover shows the name of the body, and not its fields.
type Multipart<T> = { [Key in keyof T]: WithFiles<T[Key]> };
type UrlEncoded<T> = { [Key in keyof T]: WithJsonTexts<T[Key]> };

type WithJsonTexts<T, Whole = T> =
  IsDay<Whole> extends true
    ? T
    : T extends Date
      ? T
      : T extends string
        ? OrJsonText<T>
        : T extends object
          ? UrlEncoded<T>
          : OrJsonText<T>;

type JsonIn<S, Content> = Seen<S, Media<Content, JsonMedia>>;
type FormIn<S, Content> = Seen<
  S,
  WithJsonTexts<Media<Content, UrlEncodedMedia>> | WithFiles<Media<Content, MultipartMedia>>
>;

type RawIn<Type> = Type extends JsonMedia
  ? Type extends '*/*'
    ? Body
    : never
  : Type extends UrlEncodedMedia
    ? URLSearchParams
    : Type extends MultipartMedia
      ? FormData | PackageForm
      : Body;

type OrProblem<T, Problem> = [T] extends [never] ? Problem : T;

/** A type of the user's own may have a type parameter in it, which only fits as it is. */
export type OrHeld<S, T> = IsRichState<S> extends true ? Held<T> : T | Held<T>;

export type BodyOptionsOf<S, Content = ContentIn<Candidates<S>>> = {
  json?: OrProblem<OrHeld<S, JsonIn<S, Content>>, 'this request takes no json'> | undefined;
  form?: OrProblem<OrHeld<S, FormIn<S, Content>>, 'this request takes no form'> | undefined;
  body?: OrProblem<RawIn<KeysIn<Content>>, 'this request takes no raw body'> | undefined;
};

export type OtherOptions = Omit<Options, 'method' | 'query' | 'headers' | 'json' | 'form' | 'body'>;

/** JSON is YAML too. */
type YamlMedia = `${string}yaml`;

/** A verb's argument once the content type is known, from a generated client's table or from a header. */
export type LabelledBodyOf<S, Content = ContentIn<OperationOf<S>>> =
  JsonIn<S, Content> | FormIn<S, Content> | Seen<S, Media<Content, YamlMedia>> | RawIn<KeysIn<Content>>;

type UnlabelledBody<S, Content> = OrProblem<
  JsonIn<S, Content> | Extract<RawIn<KeysIn<Content>>, RawBody | PackageForm>,
  'this request takes no body'
>;

/** The first argument of `post`, `put` and `patch`. Unless the client is generated, it is JSON or a raw body. */
export type VerbBodyOf<S, Content = ContentIn<OperationOf<S>>> = 'api' extends keyof S
  ? 'needs' extends keyof S
    ? 'application/json' extends KeysIn<Content>
      ? UnlabelledBody<S, Content>
      : OrProblem<LabelledBodyOf<S, Content>, 'this request takes no body'>
    : UnlabelledBody<S, Content>
  : unknown;

/** What a request's data is, as the document has it. */
export type DocumentedBody<S, Content = ContentIn<OperationOf<S>>> = [JsonIn<S, Content>] extends [never]
  ? [FormIn<S, Content>] extends [never]
    ? OrProblem<RawIn<KeysIn<Content>>, undefined>
    : FormIn<S, Content>
  : JsonIn<S, Content>;

type IsFile<T> = [T] extends [never] ? false : [Blob] extends [T] ? (string extends T ? false : true) : false;

/** Where the document asks for a file, a text could only be its path by mistake. */
export type RichRawOf<S, Content = ContentIn<OperationOf<S>>> = Content extends unknown
  ? 'application/json' extends keyof Content
    ? Exclude<RawIn<keyof Content>, string>
    : { [Type in keyof Content]: IsFile<Content[Type]> extends true ? RawBody : RawIn<Type> }[keyof Content]
  : never;

/** Beside JSON, a multipart form's fields are taken too, since a file among them chooses multipart. */
export type RichFieldsOf<S, Content = ContentIn<OperationOf<S>>> = OrProblem<
  'application/json' extends KeysIn<Content>
    ? JsonIn<S, Content> | Seen<S, WithFiles<Media<Content, MultipartMedia>>>
    : JsonIn<S, Content> | FormIn<S, Content> | Seen<S, Media<Content, YamlMedia>>,
  OrProblem<RichRawOf<S>, 'this request takes no body'>
>;

/** Whether data has to be given as `{ form }`. */
export type TakesOnlyForm<S, Content = ContentIn<OperationOf<S>>> = 'needs' extends keyof S
  ? false
  : [JsonIn<S, Content>] extends [never]
    ? [FormIn<S, Content>] extends [never]
      ? false
      : true
    : false;

export type MethodName<S> = 'api' extends keyof S ? MethodsOf<S> | Uppercase<MethodsOf<S>> : string;

export type WithMethod<S, Method> = 'api' extends keyof S
  ? [Method] extends [never]
    ? Without<S>
    : With<S, { method: Lowercase<Method & string> }>
  : Without<S>;

export type OpenOptions<S> = S extends { wraps: infer Fn }
  ? FactoryOptions<Fn, 'oneObject' extends keyof S ? true : false>
  : Options;

type BodyKey = 'json' | 'form' | 'body';

/** Learns the names of the headers that are given, where some are still needed. */
export type NamedHeaders<Name extends PropertyKey> = { readonly [Each in Name]?: unknown };

type IsRichState<S> = IsRich<Get<S, 'api'>>;

/** At the root, a header is meant for what lies below. */
type Addressed<S> = S extends { at: '' } ? never : Candidates<S>;

export type HeadersOf<S, Name extends PropertyKey> =
  IsRichState<S> extends true ? RichHeaders<Addressed<S>, Name> : HeadersInput & NamedHeaders<Name>;

type CookiesOption<S> =
  IsRichState<S> extends true
    ? { /** The operation's cookie parameters. */ cookies?: CookiesOf<Addressed<S>> | undefined }
    : unknown;

/** With two of them, one may be there only to be left out. */
type SoleBodyKey<Key, Each = BodyKey> = Each extends Key
  ? [Extract<Exclude<BodyKey, Each>, Key>] extends [never]
    ? Each
    : never
  : never;

type RequiredBody<S, Key, Sole = SoleBodyKey<Key>> = [Sole] extends [never]
  ? never
  : [OperationOf<S>] extends [never]
    ? never
    : [OperationOf<S>] extends [{ requestBody: unknown }]
      ? Sole
      : never;

export type OptionsOf<
  S,
  Key extends PropertyKey,
  QueryKey extends PropertyKey,
  Method = never,
  Header extends PropertyKey = never,
> = 'api' extends keyof S
  ? OtherOptions &
      BodyOptionsOf<WithMethod<S, Method>> & {
        method?: Method;
        query?: QueryInputOf<WithMethod<S, Method>, QueryKey> | undefined;
        headers?: HeadersOf<WithMethod<S, Method>, Header> | undefined;
      } & CookiesOption<WithMethod<S, Method>> &
      Keys<S, Key, keyof Options | keyof CookiesOption<S>, 'is not an option: write { query } or { json }'> &
      NoInfer<Defined<RequiredBody<WithMethod<S, Method>, Key>>>
  : OpenOptions<S>;

/** Only keys that something may require are noted, so that adding a filter leaves a node's type as it was. */
type Noted<S, QueryKey> = [QueryKey] extends [never]
  ? never
  : TakesAnyQuery<S> extends true
    ? QueryKey
    : QueryKey & MissingQuery<S, Candidates<S>>;

/** Names that are not known one by one, as in a Headers, are taken on trust. */
type Met<S, Header> = Get<S, 'needs'> &
  (string extends Header ? string : typeof Symbol.iterator extends Header ? string : Lowercase<Header & string>);

export type HasExtensions<Api> = [keyof Api & `${string}${Extension}`] extends [never] ? false : true;

type Notes<S, Key, QueryKey, Header> = ([QueryKey] extends [never] ? unknown : { query: QueryKey | Get<S, 'query'> }) &
  ([Key & BodyKey] extends [never] ? unknown : { body: true }) &
  ([Met<S, Header>] extends [never] ? unknown : { needs: Exclude<Get<S, 'needs'>, Met<S, Header>> }) &
  ('extension' extends Key ? (HasExtensions<Get<S, 'api'>> extends true ? { extension: true } : unknown) : unknown);

/** Notes the options, the query keys and the headers that a step gave. */
export type Given<S, Key, QueryKey, Header = never> = 'api' extends keyof S
  ? Marked<Noting<S, Notes<S, Key, Noted<S, QueryKey>, Header>>, NotFor<S, QueryKey>>
  : Without<S>;

type Refusing<S, QueryKey, Method = MethodsOf<S>> = Method extends unknown
  ? [QueryKey] extends [KeysIn<Seen<S, QueryIn<OperationOf<S, Method>>>>]
    ? never
    : Method
  : never;

type NotFor<S, QueryKey> = [QueryKey] extends [never]
  ? never
  : S extends { at: `/${string}` }
    ? string extends QueryKey
      ? never
      : Refusing<S, QueryKey>
    : never;

type Noting<S, Changes> = unknown extends Changes ? Without<S> : With<S, Changes>;

/** The mark is optional, so the node can still be assigned to and from one without it. */
type Marked<S, Methods> = [Methods] extends [never] ? S : Flat<Omit<S, 'notFor'> & { notFor?: Methods }>;

/** The `this` of a verb: anything but a node whose query the method does not take. */
export type TakesItsQuery<Method> =
  void | (object & { readonly ' state'?: object & { notFor?: Exclude<HttpMethod, Method> } });

type MissingHeader<S, Op> = Op extends { '~headers': infer Name } ? Name & Get<S, 'needs'> : never;

type MissingExtension<S, Request extends string> = 'extension' extends keyof S
  ? never
  : [PlainOperation<S>] extends [never]
    ? `${Request} needs the option extension`
    : never;

type MissingQuery<S, Op> = Op extends { parameters: { query: infer Query } }
  ? Exclude<RequiredKeys<Seen<S, Query>>, Get<S, 'query'>>
  : never;

type Lacks<S, Op, Request extends string> = [Op] extends [never]
  ? `${Request} is not in the API`
  : | ([Op] extends [{ requestBody: unknown }] ? ('body' extends keyof S ? never : `${Request} needs a body`) : never)
    | `${Request} needs the query key ${MissingQuery<S, Op> & string}`
    | `${Request} needs the header ${MissingHeader<S, Op> & string}`
    | MissingExtension<S, Request>;

/** Why a node cannot be sent yet, in words, or never. */
export type Unready<S> = S extends { at: infer At extends string }
  ? Lacks<S, OperationOf<S>, `${Uppercase<MethodOf<S> & string>} ${At}`>
  : never;
