import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';
import { isErrorOf, progress, queryOptions, send } from 'awaitpoint';
import { mock } from 'awaitpoint/testing';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { contract } from './generated/demo.contract.js';
import { createClient } from './generated/demo.js';

const shop = createClient('/api');

const server = mock({ contract, seed: 1 });
server.on(shop.orders.post({ customer: '' })).fail(422, { errors: { customer: 'Give a name' } });

function Detail({ id }: { id: number }) {
  const { data } = useQuery(queryOptions(shop.orders(id)));
  if (!data) return null;
  return (
    <section>
      <h2>{`Order ${data.id} for ${data.customer}`}</h2>
      <p>{[data.email, data.address.street, data.address.city, data.address.country, data.note].join(', ')}</p>
      <ul>
        {data.lines.map(({ sku, name, quantity }) => (
          <li key={sku}>{`${quantity} × ${name} (${sku})`}</li>
        ))}
      </ul>
    </section>
  );
}

function NewOrder() {
  const [sent, setSent] = useState(0);
  const orders = shop.orders._USE(progress({ upload: ({ loaded }) => setSent(loaded) }));
  const { mutate, data, error } = useMutation({ mutationFn: (customer: string) => send(orders.post({ customer })) });
  return (
    <form action={fields => mutate(String(fields.get('customer')))}>
      <input name="customer" /> <button>Order</button>{' '}
      <output>
        {isErrorOf(error, shop.orders._POST, 422) && error.body.errors.customer}
        {data && `Order ${data.id} for ${data.customer}, of ${sent} bytes`}
      </output>
    </form>
  );
}

function Orders() {
  const [id, setId] = useState<number>();
  const { data } = useQuery(queryOptions(shop.orders));
  return (
    <main>
      <h1>{data?.count} orders</h1>
      <table cellPadding={6}>
        <tbody>
          {data?.results.map(({ id, customer, status, total, placed_at }) => (
            <tr key={id} onClick={() => setId(id)}>
              {[id, customer, status, total, placed_at.slice(0, 10)].map(cell => (
                <td key={cell}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {id && <Detail id={id} />}
      <NewOrder />
    </main>
  );
}

createRoot(document.getElementById('app')!).render(
  <QueryClientProvider client={new QueryClient()}>
    <Orders />
  </QueryClientProvider>,
);
