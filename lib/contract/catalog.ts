import { CONTRACT_VERSION, type Contract } from '../openapi/contract-format.js';
import { Router } from '../openapi/router.js';
import { isList, isNumber, isPlain } from '../util/guards.js';
import { misuse, mustBe } from '../util/misuse.js';
import { mapValues } from '../util/records.js';
import { readOperation, type Operation, type Operations, type Written } from './operations.js';
import type { Resolve, Schema } from './schema.js';

function once<T>(read: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= read());
}

const readOperations = (json: string): Operations =>
  (JSON.parse(json) as Written[]).map(readOperation) as [Operation, ...Operation[]];

/** A contract, of which each part is parsed when it is first needed. */
export class Catalog {
  #router: Router<() => Operations> | undefined;
  #schemas: Map<string, () => Schema> | undefined;

  constructor(readonly contract: Contract) {}

  readonly resolve: Resolve = name => {
    this.#schemas ??= new Map(
      this.contract.schemas.map(([key, json]) => [key, once(() => JSON.parse(json) as Schema)]),
    );
    return (this.#schemas.get(name) ?? misuse(`The contract lacks the schema ${name}: generate it again`))();
  };

  get router(): Router<() => Operations> {
    return (this.#router ??= new Router(
      mapValues(Object.fromEntries(this.contract.operations), json => once(() => readOperations(json))),
    ));
  }
}

const catalogs = new WeakMap<Contract, Catalog>();

export function catalogOf(contract: Contract, owner: string): Catalog {
  const { version, operations, schemas } = isPlain(contract) ? contract : ({} as Partial<Contract>);
  if (isNumber(version) && version > CONTRACT_VERSION) {
    misuse(`This contract is of version ${version}, which a later release wrote: update awaitpoint`);
  }
  if ((version !== 1 && version !== CONTRACT_VERSION) || !isList(operations) || !isList(schemas)) {
    mustBe(`${owner}'s contract`, 'the one that awaitpoint generate --contract writes', contract);
  }
  const catalog = catalogs.get(contract) ?? new Catalog(contract);
  catalogs.set(contract, catalog);
  return catalog;
}
