import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { bodySchema } from 'awaitpoint/contract';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { contract } from './generated/shop.contract.js';
import { createClient } from './generated/shop.js';

const shop = createClient('/api');
const resolver = standardSchemaResolver(bodySchema(contract, shop.orders._POST));

function OrderForm() {
  const { register, handleSubmit, formState } = useForm({ resolver });
  const { errors, isSubmitSuccessful } = formState;
  return (
    <form onSubmit={handleSubmit(order => shop.orders.post(order).then())}>
      <label id="email">
        <input {...register('email')} />
        {errors.email?.message}
      </label>
      <label id="count">
        <input {...register('lines.0.count', { valueAsNumber: true })} />
        {errors.lines?.[0]?.count?.message}
      </label>
      <label id="zip">
        <input {...register('address.zip_code')} />
        {errors.address?.zip_code?.message}
      </label>
      <button>{isSubmitSuccessful ? 'Ordered' : 'Order'}</button>
    </form>
  );
}

createRoot(document.getElementById('app')!).render(<OrderForm />);
