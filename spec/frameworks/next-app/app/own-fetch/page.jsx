import { fresh } from '../../api.js';

export default async function Page() {
  return <p>{await fresh({ fetch })}</p>;
}
