// The lint rule as a user sets it up, under each major of ESLint and each kind of configuration.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run } from '../support/programs.js';
import { scratchProject } from '../support/scratch.js';

const CONFIG = `defineConfig(
  tseslint.configs.base,
  { files: ['*.ts'], languageOptions: { parserOptions: { projectService: true } } },
  awaitpoint.configs.recommended,
);`;

const IMPORTS = `import awaitpoint from 'awaitpoint/eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';`;

const FILES = {
  'eslint.config.mjs': `${IMPORTS}\nexport default ${CONFIG}`,
  'eslint.config.cjs': `${IMPORTS.replace(/import (.*) from (.*);/g, 'const $1 = require($2);')}\nmodule.exports = ${CONFIG}`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', checkJs: true, noEmit: true, skipLibCheck: true },
  }),
  'app.ts': `import { createApi } from 'awaitpoint';
const api = createApi('http://127.0.0.1');
export const kept = api('tasks', 1).delete();
void api('tasks', 1).delete();`,
  'plain.js': `require('awaitpoint').createApi('http://127.0.0.1')('tasks');`,
};

export async function checkLint(tarball) {
  for (const major of [9, 10]) {
    const cwd = await scratchProject(
      'commonjs',
      tarball,
      `eslint@${major}`,
      'typescript-eslint@8',
      'typescript@5.9',
      '@types/node@20',
    );
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
    await run('npx', ['tsc'], { cwd });

    const { ESLint } = createRequire(join(cwd, 'plain.js'))('eslint');
    assert.equal(parseInt(ESLint.version), major);
    for (const overrideConfigFile of ['eslint.config.mjs', 'eslint.config.cjs']) {
      const results = await new ESLint({ cwd, overrideConfigFile }).lintFiles(['app.ts', 'plain.js']);
      assert.deepEqual(
        results.flatMap(({ messages }) => messages.map(({ ruleId, line, messageId }) => [ruleId, line, messageId])),
        [['awaitpoint/no-unsent-request', 4, 'dropped']],
      );
    }
  }
}
