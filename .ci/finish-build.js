// What tsup cannot do: declarations for a callable `require`, and the licences of bundled packages.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const read = path => readFileSync(path, 'utf8');

function writeCommonJsDeclarations() {
  const declarations = read('dist/index.d.ts');
  const [exports] = /^export \{.*\};$/m.exec(declarations);
  const callable = `declare namespace APIFactory {\n  ${exports}\n}\nexport = APIFactory;`;
  writeFileSync('dist/index.d.cts', declarations.replace(exports, callable));
}

function writeLicences() {
  const metafiles = ['dist/metafile-cjs.json', 'dist/bin/metafile-esm.json'];
  const inputs = Object.assign({}, ...metafiles.map(path => JSON.parse(read(path)).inputs));
  const folders = new Set(
    Object.keys(inputs).flatMap(path => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const sections = [...folders].sort().map(folder => {
    const { name, version } = JSON.parse(read(`${folder}/package.json`));
    const file = readdirSync(folder).find(entry => /^licen[cs]e/i.test(entry));
    // One package keeps its licence at the end of its README.
    const text = file
      ? read(`${folder}/${file}`)
      : /^\(The MIT License\)[^]*?SOFTWARE\.$/m.exec(read(`${folder}/README.md`))?.[0];
    if (!text) throw new Error(`No licence found for ${name}, which is bundled`);
    return `## ${name} ${version}\n\n${text.trim()}\n`;
  });
  writeFileSync(
    'dist/THIRD-PARTY-LICENSES.md',
    ['# Packages bundled in the builds for Node.js\n', ...sections].join('\n'),
  );
  for (const path of metafiles) rmSync(path);
}

function importPackageByName() {
  for (const path of ['js', 'cjs', 'd.ts', 'd.cts'].map(extension => `dist/openapi.${extension}`)) {
    writeFileSync(path, read(path).replace(/\.\.?\/index\.c?js/g, 'awaitpoint'));
  }
}

importPackageByName();
writeCommonJsDeclarations();
writeLicences();
