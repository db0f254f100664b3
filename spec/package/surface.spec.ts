import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { build } from 'esbuild';

describe.each(['index', 'undici', 'openapi', 'testing', 'contract', 'eslint'])('the declarations of %s', entry => {
  const declarations = readFileSync(`dist/${entry}.d.ts`, 'utf8');
  const names = /^export \{(.*)\};$/m
    .exec(declarations)[1]
    .split(',')
    .map(name => name.replace(/type | as default/g, '').trim());

  // After a deliberate change: npm test -- surface -u
  it('match the snapshot, so that an API change shows in a diff', () => expect(declarations).toMatchSnapshot());

  it('give every public name TSDoc with an example, and a place in the reference', () => {
    const reference = readFileSync('docs/reference.md', 'utf8');
    const hasTsDoc = name =>
      new RegExp(`@example(\\n \\* .*)+\\n \\*/\\n(declare )?(function|class|interface|type|const) ${name}\\b`).test(
        declarations,
      );
    expect(names.filter(name => !hasTsDoc(name) || !new RegExp(`\`${name}\\b`).test(reference))).toEqual([]);
  });
});

describe('the imports of lib', () => {
  async function importsByFile() {
    const { metafile } = await build({
      entryPoints: [
        'lib/index.ts',
        'lib/undici.ts',
        'lib/openapi.ts',
        'lib/testing.ts',
        'lib/contract.ts',
        'lib/eslint.ts',
        'lib/cli.ts',
        'lib/transports/web/default.ts',
      ],
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      outdir: 'unused',
      write: false,
      metafile: true,
    });
    return new Map(
      Object.entries(metafile.inputs).map(([file, { imports }]) => [
        file,
        imports.filter(each => !each.external).map(each => each.path),
      ]),
    );
  }

  it('have no cycles', async () => {
    const left = await importsByFile();
    for (let removed = true; removed;) {
      removed = false;
      for (const [file, imports] of left) if (!imports.some(each => left.has(each))) removed = left.delete(file);
    }
    expect([...left.keys()]).toEqual([]);
  });

  it('run one way between folders', async () => {
    const order = [
      'types',
      'util',
      'request',
      'node',
      'reply',
      'transports',
      'plugins',
      'send',
      'clients',
      'helpers',
      'openapi',
      'contract',
      'testing',
      'generator',
      'lint',
    ];
    const rank = file => order.indexOf(file.split('/')[1]);
    // From the text, since a bundler does not see the imports of types.
    const files = readdirSync('lib', { recursive: true })
      .filter(name => name.endsWith('.ts'))
      .map(name => join('lib', name));
    const importsOf = file =>
      [...readFileSync(file, 'utf8').matchAll(/from '(\..*)'/g)].map(([, path]) => join(dirname(file), path));
    const upward = files.flatMap(file =>
      importsOf(file)
        .filter(each => rank(file) >= 0 && rank(each) > rank(file))
        .map(each => `${file} > ${each}`),
    );
    expect(files.length).toBeGreaterThan(200);
    expect(upward).toEqual([]);
  });

  it('keep plugins away from transports and the insides of a node', async () => {
    const plugins = [...(await importsByFile())].filter(([file]) => file.startsWith('lib/plugins/'));
    expect(plugins.flatMap(([, imports]) => imports).filter(each => /^lib\/(node|transports)\//.test(each))).toEqual(
      [],
    );
  });
});
