// Where the bytes of the browser bundles go.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import ts from 'typescript';
import { platformTransport } from '../../tsup.config.js';
import { printTable } from './measure.js';

const sizeOf = text => gzipSync(text, { level: 9 }).length;

/** `lib/request/url.ts` is part of request, and `lib/errors.ts` is errors. */
const partOf = file => /^(?:lib|node_modules)\/(\w+)/.exec(file)?.[1].replace('misuse', 'errors');

/** Empties every string that is prose. */
function withoutMessages(code) {
  const prose = [];
  const visit = node => {
    if ((ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && /[a-z] | [a-z]/.test(node.text)) {
      prose.push([node.getStart() + 1, node.end - (node.getText().endsWith('${') ? 2 : 1)]);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true));
  return prose.reduceRight((rest, [from, to]) => rest.slice(0, from) + rest.slice(to), code);
}

async function measure(name) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${name} } from './lib/index.ts'`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
    plugins: [platformTransport],
  });
  const code = outputFiles[0].text;
  const sizes = {};
  let end = 0;
  // A file costs what it adds to the compressed size of the files before it.
  for (const [file, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    if (!bytesInOutput) continue;
    const before = sizeOf(code.slice(0, end));
    sizes[partOf(file)] = (sizes[partOf(file)] ?? 0) + sizeOf(code.slice(0, (end += bytesInOutput))) - before;
  }
  return { ...sizes, total: sizeOf(code), 'total with every message emptied': sizeOf(withoutMessages(code)) };
}

const columns = [await measure('APIFactory'), await measure('createApi')];
const parts = [...new Set(columns.flatMap(Object.keys))].sort((a, b) => a.startsWith('total') - b.startsWith('total'));
printTable(
  ['Part', '`APIFactory`', '`createApi`'],
  parts.map(part => [part, ...columns.map(sizes => sizes[part]?.toLocaleString('en') ?? '')]),
);
