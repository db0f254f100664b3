// A request as a shell line for a bug report, with its credentials masked. Nothing is sent.
import { createApi, toCurl } from 'awaitpoint';

const api = createApi('https://api.example.com', { headers: { authorization: 'Bearer secret' } });

console.log(await toCurl(api.users.post({ name: "O'Neil" })));
