import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import parser from '@typescript-eslint/parser';
import { buildSync } from 'esbuild';
import { Linter } from 'eslint';
import { chromium } from 'playwright-core';
import ts from 'typescript';
import { withServer } from '../../docs/examples/with-server.js';
import { withPage } from '../support/browser.js';
import { eventually } from '../support/programs.js';

/** Lints unsent.tsx against React's own types, takes each suggestion, and clicks every button before and after. */
export async function checkLint(cwd) {
  const { default: awaitpoint } = await import('awaitpoint/eslint');
  const { options } = ts.getParsedCommandLineOfConfigFile(join(cwd, 'tsconfig.json'), {}, ts.sys);
  mkdirSync(join(cwd, 'generated'), { recursive: true });

  let program;
  const lint = file => {
    program = ts.createProgram([file], options, undefined, program);
    assert.deepEqual(
      ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText),
      [],
    );
    const typed = { languageOptions: { parser, parserOptions: { programs: [program] } } };
    return new Linter({ cwd }).verify(readFileSync(file, 'utf8'), [typed, awaitpoint.configs.recommended], file);
  };

  for (const sound of ['react-app', 'feed', 'typed-cache', 'session-app']) {
    assert.deepEqual(lint(join(cwd, `${sound}.tsx`)), []);
  }

  const [original, mended] = [join(cwd, 'unsent.tsx'), join(cwd, 'generated/sent.tsx')];
  let [text, reports] = [readFileSync(original, 'utf8'), lint(original)];
  for (let left = 6; left > 0; left--) {
    assert.equal(reports.length, left);
    const { range, text: replacement } = reports[0].suggestions[0].fix;
    text = text.slice(0, range[0]) + replacement + text.slice(range[1]);
    writeFileSync(mended, text);
    reports = lint(mended);
  }
  assert.deepEqual(reports, []);

  await clickAll(original, ['last']);
  await clickAll(mended, ['1', '2', '3', '4', '5', '6', 'last']);
}

async function clickAll(file, expectedIds) {
  const [script] = buildSync({ entryPoints: [file], bundle: true, jsx: 'automatic', write: false }).outputFiles;
  const ids = [];
  const site = ({ method, url }, response) => {
    if (url === '/app.js') return response.end(script.text);
    if (method === 'GET') return response.end('<!doctype html><div id="app"></div><script src="/app.js"></script>');
    ids.push(url.split('/')[2]);
    response.writeHead(204).end();
  };
  await withServer(site, url =>
    withPage(chromium, async page => {
      await page.goto(url);
      await page.getByText('awaited').waitFor();
      for (const button of await page.locator('button').all()) await button.click();
      await eventually(() => assert.deepEqual(ids.toSorted(), expectedIds));
    }),
  );
}
