import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

/** OpenAPI's own keywords as JSON Schema, for a reply. It shares no code with the generator. */
function forAjv(schema, isMap = false) {
  if (Array.isArray(schema)) return schema.map(each => forAjv(each));
  if (typeof schema !== 'object' || !schema) return schema;
  const isData = key => !isMap && /^(const|enum|default|examples?|discriminator|\$id|\$schema|x-.*)$/.test(key);
  const entries = Object.entries(schema).filter(([key]) => !isData(key) || /const|enum/.test(key));
  const own = Object.fromEntries(
    entries.map(([key, value]) => [
      key,
      isData(key) ? value : forAjv(value, !isMap && /^(properties|schemas)$/.test(key)),
    ]),
  );
  if (isMap) return own;
  if (Array.isArray(own.required)) own.required = own.required.filter(key => !own.properties?.[key]?.writeOnly);
  const { nullable, ...rest } = own;
  return nullable ? { anyOf: [rest, { type: 'null' }] } : rest;
}

/** Gives a function that says why Ajv refuses a value for one of the document's schemas, if it does. */
export function ajvJudgeOf({ components = {} }) {
  const settings = {
    strict: false,
    logger: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
  };
  const ajv = addFormats(new Ajv2020(settings)).addSchema(
    { components: forAjv({ schemas: components.schemas ?? {} }) },
    'document',
  );
  return (schema, value) => {
    const validate = ajv.compile(
      JSON.parse(JSON.stringify(forAjv(schema)).replaceAll('"#/components/', '"document#/components/')),
    );
    return validate(value) ? undefined : ajv.errorsText(validate.errors.slice(-1));
  };
}
