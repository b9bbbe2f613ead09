import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const MARKUP_APIS =
  '/^(DOMParser|XMLSerializer|innerHTML|outerHTML|insertAdjacentHTML|createContextualFragment|(parse|set|get)HTML(Unsafe)?|srcdoc|write(ln)?)$/';

export default [
  { ignores: ['**/bin/', '**/obj/', 'src/HtmxTagHelpers/wwwroot/'] },
  js.configs.recommended,
  ...typescript.configs.recommended.map(config => ({ ...config, files: ['**/*.ts'] })),
  {
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      eqeqeq: 'error',
      'prefer-const': 'error',
    },
  },
  {
    // A user's text has run as script wherever a second place parsed markup, or judged what a body is.
    files: ['src/HtmxTagHelpers/Client/**/*.ts'],
    ignores: ['src/HtmxTagHelpers/Client/body.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `Identifier[name=${MARKUP_APIS}], MemberExpression > Literal[value=${MARKUP_APIS}]`,
          message: 'Only body.ts turns text into nodes, and nothing turns nodes into text.',
        },
        {
          selector: 'CallExpression:not([callee.property.name=delete]) > Literal[value=/^content-type$/i]',
          message: 'Ask Body what a response is.',
        },
      ],
    },
  },
  {
    files: ['**/wwwroot/**/*.js', '**/Harness/*.js'],
    languageOptions: { sourceType: 'script', globals: globals.browser },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
];
