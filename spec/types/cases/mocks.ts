import { camelCase, createApi, type Endpoints } from 'awaitpoint';
import { conform } from 'awaitpoint/contract';
import { ANY, mock } from 'awaitpoint/testing';
import { contract } from '../../contract/version-1.js';
import { createClient } from '../../openapi/version-2.js';
import { typeOf } from './exactly.js';

type Api = Endpoints<{
  'PUT /users/{id}': { json: { first_name: string }; result: { first_name: string }; errors: { 409: { at: number } } };
}>;

const [api, users, open] = [createClient(), createApi<Api>('')._USE(camelCase()), createApi('')] as const;
export const server = mock({ contract });
export const rule = server.on(api.tasks(ANY));
export const watched = api._USE(conform(contract, { onDrift: drift => drift.pointer }));
const task = { id: 1, title: 'a', rank: 0 };

rule.once().delay(1).reply(task);
rule.reply(Response.json(task));
server.on(api.tasks._POST).reply(async ({ json }) => ({ ...task, ...json }), { status: 201, headers: { a: 'b' } });
server.on(api.tasks._POST).fail(422, { field: 'title' });
server.on(api.tasks._POST).fail(401);
server.on(api.tasks(ANY)._DELETE).reply();
server.on(api.users(ANY).posts).reply(task);
server.on(api.flags(ANY)).reply(false);
server.on(api.tasks(1)._CHAIN(each => each.id)).reply(task);
server.on(users.users(ANY)._PUT).reply(({ json }) => json);
server.on(open.a(ANY).b._POST).reply(({ json, params }) => ({ ...json, id: params[0] }));
typeOf(server.calls(api.tasks._POST).map(call => call.json.title)).is<string[]>();

// @ts-expect-error the title is missing
rule.reply({ id: 1, rank: 0 });
// @ts-expect-error nor may a function leave it out
rule.reply(() => ({ id: 1, rank: 0 }));
// @ts-expect-error it needs a body
rule.reply();
// @ts-expect-error the status is not documented
rule.reply(task, { status: 202 });
// @ts-expect-error that is no failure
rule.fail(200);
// @ts-expect-error the field is a text
server.on(api.tasks._POST).fail(422, { field: 1 });
// @ts-expect-error so it is with Endpoints
server.on(users.users(1)._PUT).fail(409, { at: 'a' });
// @ts-expect-error a server has the wire's names
server.on(users.users(1)._PUT).reply({ firstName: 'a' });
// @ts-expect-error it is said to give a number
server.on(open.a._AS<number>()).reply('a');
