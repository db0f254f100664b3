/**
 * One server-sent event.
 * @example
 * const isDone = ({ data }: ServerEvent) => data === '[DONE]';
 */
export interface ServerEvent<Data = string, Name extends string = string> {
  /** `'message'` unless the server named it. */
  readonly event: Name;
  /** Text, or parsed JSON on a node with `_AS('json')` or a schema. */
  readonly data: Data;
  /** The last id that the server gave, on this event or an earlier one. */
  readonly id: string | undefined;
}
