import { createApi } from 'awaitpoint';

const api = createApi(process.argv[2]);
api.users(7).then(([path]) => console.log(path));
