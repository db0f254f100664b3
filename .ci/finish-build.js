// What tsup cannot do: declarations for a callable `require`, and the licences of bundled packages.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const read = path => readFileSync(path, 'utf8');

function writeCommonJsDeclarations() {
  const declarations = read('dist/index.d.ts');
  const [exports] = /^export \{.*\};$/m.exec(declarations);
  const callable = `declare namespace APIFactory {\n  ${exports}\n}\nexport = APIFactory;`;
  writeFileSync('dist/index.d.cts', declarations.replace(exports, callable));
}

function writeLintDeclarations() {
  writeFileSync('dist/eslint.d.cts', read('dist/eslint.d.ts').replace(/^export \{.*\};$/m, 'export = awaitpoint;'));
}

function writeLicences() {
  // esbuild heads each module with its path.
  const bundles = readdirSync('dist', { recursive: true }).filter(file => /\.c?js$/.test(file));
  const folders = new Set(
    bundles.flatMap(file => read(`dist/${file}`).match(/(?<=^\/\/ )\S*node_modules\/(@[^/]+\/)?[^/]+/gm) ?? []),
  );
  const sections = [...folders].sort().map(folder => {
    const { name, version, license, author } = JSON.parse(read(`${folder}/package.json`));
    const file = readdirSync(folder).find(entry => /^licen[cs]e/i.test(entry));
    // One package keeps its licence at the end of its README, and one only names it.
    const text = file
      ? read(`${folder}/${file}`)
      : (/^\(The MIT License\)[^]*?SOFTWARE\.$/m.exec(read(`${folder}/README.md`))?.[0] ??
        (license === 'MIT' && read('LICENSE').replace(/^Copyright.*/m, `Copyright (c) ${author.name ?? author}`)));
    if (!text) throw new Error(`No licence found for ${name}, which is bundled`);
    return `## ${name} ${version}\n\n${text.trim()}\n`;
  });
  writeFileSync('dist/THIRD-PARTY-LICENSES.md', ['# Packages bundled in the builds\n', ...sections].join('\n'));
}

/** By name, the same text serves both module formats. */
function writeSubpathDeclarations() {
  for (const name of ['openapi', 'testing', 'contract', 'undici']) {
    const declarations = read(`dist/${name}.d.ts`).replace(/\.\.?\/index\.js/g, 'awaitpoint');
    for (const extension of ['ts', 'cts']) writeFileSync(`dist/${name}.d.${extension}`, declarations);
  }
}

rmSync('dist/declarations', { recursive: true });
writeSubpathDeclarations();
writeCommonJsDeclarations();
writeLintDeclarations();
writeLicences();
