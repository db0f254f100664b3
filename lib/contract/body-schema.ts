import type { AnyNode } from '../index.js';
import { stateOf } from '../node/identity.js';
import { pathOf, routeOf } from '../node/state.js';
import type { Contract } from '../openapi/contract-format.js';
import { isFormType } from '../request/form.js';
import type { WireBodyOf } from '../types/parts.js';
import { isDate, isFunction, isList, isPlain, isString } from '../util/guards.js';
import { misuse } from '../util/misuse.js';
import { asPlain, jsonFormOf, mapValues, withoutUndefined } from '../util/records.js';
import { catalogOf } from './catalog.js';
import { Checker, withinStack } from './checker.js';
import { describeFault, listFaults, MISSING, NO_FAULTS, type Faults } from './faults.js';
import { againstAny } from './messages.js';
import { formsFor, jsonFormsOf, type Form, type Message } from './operations.js';
import type { Schema } from './schema.js';

/** Standard Schema, version 1. */
type StandardSchema<Body> = {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Body; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string; readonly path: readonly (string | number)[] }[] };
    readonly types?: { readonly input: Body; readonly output: Body } | undefined;
  };
};

/** More than any form shows. */
const MOST_ISSUES = 10_000;

/** It would be refused. A Date itself would pass for null. */
const INVALID_DATE: unknown = Object.create({ [Symbol.toStringTag]: 'Date that is invalid' });

/** The data that would be sent. A form has no way to write null, and leaves it out. */
function asSent(given: unknown, isForm: boolean): unknown {
  if (isDate(given) && isNaN(given.getTime())) return INVALID_DATE;
  const value = asPlain(jsonFormOf(given));
  if (isList(value)) {
    const items = Array.from(value, item => asSent(item, isForm));
    return isForm ? items.filter(item => item !== undefined) : items.map(item => item ?? null);
  }
  if (isPlain(value)) return withoutUndefined(mapValues(value, field => asSent(field, isForm)));
  return isFunction(value) || (isForm && value === null) ? undefined : value;
}

/** The node's own content type chooses. Without one, JSON comes first, as it does when the body is sent. */
function formsOf(request: Message | undefined, label: unknown): readonly Form[] {
  const json = jsonFormsOf(request);
  const forms = request?.forms.filter(({ type, schema }) => isFormType(type) && schema !== undefined) ?? [];
  if (isString(label)) return formsFor([...json, ...forms], label);
  return (json.length ? json : forms).slice(0, 1);
}

/**
 * An operation's JSON or form body as a Standard Schema, for a form library. It judges a value as it would be sent, with
 * the server's keys, and changes nothing. It sends nothing.
 * @example
 * const form = useForm({ resolver: standardSchemaResolver(bodySchema(contract, shop.orders._POST)) });
 */
export function bodySchema<Node extends AnyNode>(contract: Contract, node: Node): StandardSchema<WireBodyOf<Node>>;
export function bodySchema(contract: Contract, node: AnyNode): StandardSchema<unknown> {
  const { router, resolve } = catalogOf(contract, 'bodySchema');
  const state = stateOf(node);
  const { method, headers } = state.config.options;
  const name = `${method} ${pathOf(state) || '/'}`;
  const operations = router.operationAt(routeOf(state))?.();
  const hint = method === 'GET' ? ': give the method, as in orders._POST' : '';
  if (!operations) misuse(`bodySchema found no operation ${name} in the contract${hint}`);
  const bodies = operations.flatMap(({ request }) =>
    formsOf(request, headers['content-type']).map(form => ({ ...form, required: request?.required })),
  );
  if (!bodies.length) misuse(`bodySchema found no JSON or form body for ${name}${hint}`);

  const faultsOf = (given: unknown): Faults =>
    againstAny(bodies, ({ type, schema, required }) => {
      const value = asSent(given, isFormType(type));
      if (value === undefined) return required ? MISSING : NO_FAULTS;
      return new Checker(resolve, 'request').check(value, schema as Schema);
    });

  return {
    '~standard': {
      version: 1,
      vendor: 'awaitpoint',
      validate(value) {
        const faults = withinStack(() => faultsOf(value));
        const issues = listFaults(faults, MOST_ISSUES, ({ key }) => key).map(each => ({
          message: describeFault(each),
          path: each.steps.map(({ key }) => key),
        }));
        return issues.length ? { issues } : { value };
      },
    },
  };
}
