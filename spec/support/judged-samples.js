import { ajvJudgeOf } from './ajv.js';

/** For each operation of an OpenAPI 3 document, why Ajv refuses the mock's sample or why there is none. Undefined for a good one. */
export function judgeSamples(document, api, server) {
  const judge = ajvJudgeOf(document);
  const followed = value =>
    value?.$ref
      ? followed(
          value.$ref
            .split('/')
            .slice(1)
            .reduce((owner, key) => owner[key], document),
        )
      : value;
  return Object.entries(document.paths).flatMap(([path, item]) =>
    Object.entries(item).flatMap(([method, { responses }]) => {
      if (!responses) return [];
      const status = Object.keys(responses).find(key => key.startsWith('2'));
      const [, media] =
        Object.entries(followed(responses[status])?.content ?? {}).find(([type]) => /json/.test(type)) ?? [];
      let problem;
      try {
        const sample = server.sample(api._PATH(path.replace(/\{.*?\}/g, '1'))._METHOD(method));
        problem = media?.schema && status !== '204' ? judge(media.schema, sample) : undefined;
      } catch (error) {
        problem = error.message;
      }
      return { name: `${method.toUpperCase()} ${path}`, problem };
    }),
  );
}
