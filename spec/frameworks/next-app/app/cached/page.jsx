import { cached } from '../../api.js';

export default async function Page() {
  return <p>{await cached}</p>;
}
