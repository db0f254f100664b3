// Recipes that only the compiler checks.
import { queryOptions as tagged, useMutation, useQueryClient } from '@tanstack/react-query';
import { createApi, isErrorOf, queryOptions, send, type BodyOf, type Endpoints } from 'awaitpoint';

type Order = { id: number; paid: boolean };
type Responses = {
  201: { content: { 'application/json': Order } };
  422: { content: { 'application/json': { field: string } } };
};
type Paths = Endpoints<{ 'GET /orders/{id}': { result: Order } }> & {
  '/orders': { post: { requestBody: { content: { 'application/json': { sku: string } } }; responses: Responses } };
};

const shop = createApi<Paths>('/api');

const orderOptions = (id: number) => tagged(queryOptions(shop.orders(id)));

export function useMarkPaid(id: number) {
  const client = useQueryClient();
  // @ts-expect-error the key knows its data
  client.setQueryData(orderOptions(id).queryKey, { id, paid: 'yes' });
  return () => client.setQueryData(orderOptions(id).queryKey, order => order && { ...order, paid: true });
}

export function useWrongField(): string | undefined {
  const { error } = useMutation({
    mutationFn: (order: BodyOf<typeof shop.orders._POST>) => send(shop.orders.post(order)),
  });
  const wrongField = isErrorOf(error, shop.orders._POST, 422) ? error.body.field : undefined;
  // @ts-expect-error that body has no such key
  if (isErrorOf(error, shop.orders._POST, 422)) return error.body.fields as string;
  return wrongField;
}
