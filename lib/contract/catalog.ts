import {
  CONTRACT_VERSION,
  type Contract,
  type ContractMessage,
  type ContractOperation,
} from '../openapi/contract-format.js';
import { Router } from '../openapi/router.js';
import { isList, isNumber, isPlain } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { mapValues } from '../util/records.js';
import type { Resolve, Schema } from './schema.js';

/** Several where the document tells them apart by a query or a fragment. */
export type Operations = readonly [ContractOperation, ...ContractOperation[]];

function parsedOnce<T>(json: string): () => T {
  let value: T | undefined;
  return () => (value ??= JSON.parse(json) as T);
}

/** A contract, of which each part is parsed when it is first needed. */
export class Catalog {
  #router: Router<() => Operations> | undefined;
  #schemas: Map<string, () => Schema> | undefined;

  constructor(readonly contract: Contract) {}

  readonly resolve: Resolve = name => {
    this.#schemas ??= new Map(this.contract.schemas.map(([key, json]) => [key, parsedOnce<Schema>(json)]));
    return (this.#schemas.get(name) ?? misuse(`The contract lacks the schema ${name}: generate it again`))();
  };

  get router(): Router<() => Operations> {
    return (this.#router ??= new Router(
      mapValues(Object.fromEntries(this.contract.operations), parsedOnce<Operations>),
    ));
  }
}

const catalogs = new WeakMap<Contract, Catalog>();

export function catalogOf(contract: Contract, owner: string): Catalog {
  const { version, operations, schemas } = isPlain(contract) ? contract : ({} as Partial<Contract>);
  if (isNumber(version) && version > CONTRACT_VERSION) {
    misuse(`This contract is of version ${version}, which a later release wrote: update awaitpoint`);
  }
  if (version !== CONTRACT_VERSION || !isList(operations) || !isList(schemas)) {
    mustBe(`${owner}'s contract`, 'the one that awaitpoint generate --contract writes', contract);
  }
  const catalog = catalogs.get(contract) ?? new Catalog(contract);
  catalogs.set(contract, catalog);
  return catalog;
}

export const replyFor = ({ replies }: ContractOperation, status: number): ContractMessage | undefined =>
  replies[status] ?? replies[`${Math.floor(status / 100)}XX`] ?? replies.DEFAULT;
