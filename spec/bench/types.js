// The compiler's check time for the same 20 GitHub calls, here and with openapi-fetch.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { machine, median, pairedRatio } from './measure.js';

const REPO = '/repos/{owner}/{repo}';
const CALLS = [
  ['get', '/user', 'login'],
  ['get', '/users/{username}', 'id'],
  ['get', '/users/{username}/repos', '0.name', { sort: 'updated' }],
  ['get', '/orgs/{org}', 'login'],
  ['get', '/orgs/{org}/members', '0.login', { role: 'admin' }],
  ['get', '/orgs/{org}/teams/{team_slug}', 'name'],
  ['get', REPO, 'full_name'],
  ['patch', REPO, 'id', { description: 'x' }],
  ['get', `${REPO}/issues`, '0.title', { state: 'open' }],
  ['post', `${REPO}/issues`, 'number', { title: 'x' }],
  ['get', `${REPO}/issues/{issue_number}`, 'title'],
  ['post', `${REPO}/issues/{issue_number}/comments`, 'id', { body: 'x' }],
  ['get', `${REPO}/pulls`, '0.number', { state: 'closed' }],
  ['put', `${REPO}/pulls/{pull_number}/merge`, 'merged', { merge_method: 'squash' }],
  ['get', `${REPO}/commits`, '0.sha', { per_page: 5 }],
  ['get', `${REPO}/releases/latest`, 'tag_name'],
  ['get', `${REPO}/actions/runs`, 'total_count', { branch: 'main' }],
  ['get', '/search/repositories', 'items', { q: 'x' }],
  ['get', '/gists/{gist_id}', 'id'],
  ['get', '/rate_limit', 'rate'],
];

const valueOf = name => (name.endsWith('_number') ? '1' : "'a'");
const read = field =>
  field
    .split('.')
    .map(key => `?.[${isNaN(key) ? `'${key}'` : key}]`)
    .join('');

const ours = ([method, path, field, input]) =>
  `(await api${path
    .replace(/\/\{(\w+)\}/g, (_, name) => `(${valueOf(name)})`)
    .replaceAll('/', '.')
    .replaceAll(')(', ', ')}.${method}(${JSON.stringify(input) ?? ''}))${read(field)};`;

function theirs([method, path, field, input]) {
  const names = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => `${name}: ${valueOf(name)}`);
  const params = [
    names.length && `path: { ${names} }`,
    method === 'get' && input && `query: ${JSON.stringify(input)}`,
  ].filter(Boolean);
  const init = [params.length && `params: { ${params} }`, method !== 'get' && `body: ${JSON.stringify(input)}`].filter(
    Boolean,
  );
  return `(await api.${method.toUpperCase()}('${path}', { ${init} })).data${read(field)};`;
}

const PATHS = "import type { paths } from '@octokit/openapi-types';";
const SOURCES = {
  awaitpoint: [
    PATHS,
    "import { createApi } from '../../../dist/index.js';",
    "const api = createApi<paths>('');",
    ...CALLS.map(ours),
  ],
  'openapi-fetch': [
    PATHS,
    "import createClient from 'openapi-fetch';",
    'const api = createClient<paths>();',
    ...CALLS.map(theirs),
  ],
};

const here = name => fileURLToPath(new URL(name, import.meta.url));

function checkTime(name) {
  writeFileSync(here('generated/calls.ts'), SOURCES[name].join('\n'));
  const flags = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    '--types',
    'node',
    '--extendedDiagnostics',
  ];
  const output = execFileSync(
    process.execPath,
    [here('../../node_modules/typescript/bin/tsc'), here('generated/calls.ts'), ...flags],
    { encoding: 'utf8' },
  );
  return Number(/Check time:\s+([\d.]+)s/.exec(output)[1]);
}

mkdirSync(here('generated'), { recursive: true });
const rounds = Array.from({ length: 7 }, () => Object.keys(SOURCES).map(checkTime));
rmSync(here('generated'), { recursive: true });
const [here20, there20] = [0, 1].map(index => rounds.map(round => round[index]));
console.log(
  `${machine()}\nCheck time: ${median(here20)} s here, ${median(there20)} s with openapi-fetch: ${pairedRatio(here20, there20).toFixed(2)}×.`,
);
