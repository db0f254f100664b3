import { join } from 'node:path';
import { build } from 'esbuild';
import { run } from '../support/programs.js';
import { ROOT } from '../support/scratch.js';

const STRICT = '--strict --skipLibCheck --noEmit --target es2022 --module preserve --jsx react-jsx'.split(' ');

/** Generates `<name>.yaml` as `module`, has the compiler check `<name>.tsx`, and gives its bundle. */
export async function bundleGeneratedApp(cwd, name, module) {
  const node = (...args) => run(process.execPath, args, { cwd });
  const outputs = ['-o', `generated/${module}.ts`, '--contract', `generated/${module}.contract.ts`];
  await node('node_modules/.bin/awaitpoint', 'generate', `${name}.yaml`, ...outputs);
  await node(join(ROOT, 'node_modules/typescript/bin/tsc'), `${name}.tsx`, ...STRICT, '--typeRoots', 'generated');
  const { outputFiles } = await build({
    entryPoints: [join(cwd, `${name}.tsx`)],
    bundle: true,
    jsx: 'automatic',
    write: false,
  });
  return outputFiles[0].text;
}
