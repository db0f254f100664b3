import { noUnsentRequest } from './lint/no-unsent-request.js';

/** It names none of ESLint's types, so that it fits the configuration of any version. */
type LintPlugin = {
  meta: { name: string };
  rules: { 'no-unsent-request': { create(context: unknown): Record<never, never> } };
};

type LintConfig = {
  name: string;
  files: string[];
  plugins: { awaitpoint: LintPlugin };
  rules: { 'awaitpoint/no-unsent-request': 'error' };
};

const plugin: LintPlugin = {
  meta: { name: 'awaitpoint' },
  rules: { 'no-unsent-request': noUnsentRequest },
};

/**
 * An ESLint plugin, whose rule reports a request that is built and never sent. It needs type information.
 * @example
 * export default [...tseslint.configs.recommendedTypeChecked, awaitpoint.configs.recommended];
 */
const awaitpoint: LintPlugin & { configs: { recommended: LintConfig } } = Object.assign(plugin, {
  configs: {
    recommended: {
      name: 'awaitpoint/recommended',
      files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
      plugins: { awaitpoint: plugin },
      rules: { 'awaitpoint/no-unsent-request': 'error' as const },
    },
  },
});

export default awaitpoint;
