// What every case may use. React's own types are tried in spec/frameworks.
import type { AnyNode, ApiNode, APIFactory, createApi, Endpoints } from 'awaitpoint';

type Shop = Endpoints<{ 'POST /tasks': { result: { id: number } }; 'DELETE /tasks/{id}': { result: void } }>;

declare global {
  const shop: ReturnType<typeof createApi<Shop>>;
  const api: ApiNode;
  const factory: ReturnType<ReturnType<typeof APIFactory<typeof fetch>>>;
  const flag: boolean;

  function listen(callbacks: {
    onDone?(): void;
    onId?: (id: number) => void;
    onUnknown?: () => unknown;
    onThenable?: () => void | PromiseLike<unknown>;
    onNode?: () => void | AnyNode;
  }): void;
  function useState<State>(first: State | (() => State)): [State];
  function useEffect(effect: () => void | (() => void)): void;
  function useActionState<State>(action: (state: unknown) => State | Promise<State>, first: null): [State];

  namespace JSX {
    interface IntrinsicElements {
      button: { onClick?: (event: Event) => void };
    }
  }
}
