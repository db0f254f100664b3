import APIFactory = require('awaitpoint');

export const wrapped: Promise<Response> = APIFactory(fetch)('http://h').users;
export const node: APIFactory.ApiNode = APIFactory.createApi('http://h').users;
export const isHttp = (error: unknown): error is APIFactory.HTTPError => error instanceof APIFactory.HTTPError;
