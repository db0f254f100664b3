module.exports = {
  root: true,
  ignorePatterns: ['generated', '.next', '.svelte-kit', 'spec/*/version-*.ts'],
  env: { es2023: true, node: true, browser: true },
  extends: ['eslint:recommended'],
  parserOptions: { ecmaVersion: 'latest', sourceType: 'module' },
  rules: { curly: ['error', 'multi-line'] },
  overrides: [
    {
      files: ['*.ts'],
      extends: ['plugin:@typescript-eslint/recommended-type-checked'],
      parserOptions: { project: ['tsconfig.json', 'spec/tsconfig.json'], tsconfigRootDir: __dirname },
      rules: { '@typescript-eslint/no-floating-promises': ['error', { checkThenables: true }] },
    },
    {
      // The frameworks' types come from their own install, which test:frameworks checks against.
      files: ['*.tsx'],
      extends: ['plugin:@typescript-eslint/recommended'],
    },
    { files: ['*.jsx'], parserOptions: { ecmaFeatures: { jsx: true } } },
    { files: ['*.test.cjs'], env: { jest: true } },
    {
      files: ['lib/**/*.ts'],
      rules: {
        'no-restricted-syntax': [
          'error',
          {
            selector: 'AssignmentExpression[left.type="MemberExpression"] > :function.right',
            message: 'Name the function first: V8 puts this one in the old generation, with all that it closes over.',
          },
        ],
      },
    },
    {
      // The enum of syntax types would be a dependency at run time.
      files: ['lib/lint/*.ts'],
      rules: { '@typescript-eslint/no-unsafe-enum-comparison': 'off' },
    },
    {
      // Specs have no annotations, and give the library bad input on purpose.
      files: ['spec/**/*.ts'],
      rules: {
        '@typescript-eslint/no-unsafe-argument': 'off',
        '@typescript-eslint/no-unsafe-assignment': 'off',
        '@typescript-eslint/no-unsafe-call': 'off',
        '@typescript-eslint/no-unsafe-member-access': 'off',
        '@typescript-eslint/no-unsafe-return': 'off',
        '@typescript-eslint/require-await': 'off',
        '@typescript-eslint/no-base-to-string': 'off',
        '@typescript-eslint/no-implied-eval': 'off',
        '@typescript-eslint/restrict-plus-operands': 'off',
        '@typescript-eslint/restrict-template-expressions': 'off',
        '@typescript-eslint/unbound-method': 'off',
      },
    },
  ],
};
