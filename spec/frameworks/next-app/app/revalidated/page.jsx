import { revalidated } from '../../api.js';

export default async function Page() {
  return <p>{await revalidated}</p>;
}
