// Every button here compiles and sends nothing, until the lint rule's suggestions are taken.
import { createApi, type Endpoints } from 'awaitpoint';
import { startTransition, useActionState, useCallback } from 'react';
import { createRoot } from 'react-dom/client';

const shop = createApi<Endpoints<{ 'DELETE /tasks/{id}': { result: void } }>>(location.origin);

function Tasks() {
  const [, action] = useActionState(() => shop.tasks(5).delete(), undefined);
  const remove = useCallback(() => shop.tasks(6).delete(), []);
  return (
    <>
      <button onClick={() => shop.tasks(1).delete()}>click</button>
      <button onClick={() => void shop.tasks(2).delete()}>void</button>
      <form action={() => shop.tasks(3).delete()}>
        <button>action</button>
      </form>
      <button onClick={() => startTransition(() => shop.tasks(4).delete())}>transition</button>
      <form action={action}>
        <button>action state</button>
      </form>
      <button onClick={remove}>by name</button>
      <button onClick={async () => await shop.tasks('last').delete()}>awaited</button>
    </>
  );
}

createRoot(document.getElementById('app')!).render(<Tasks />);
