import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript-eslint';

// ESLint sees only files below where it runs, so package.json runs it from the project's root.
export default defineConfig(
  js.configs.recommended,
  typescript.configs.recommendedTypeChecked,
  {
    languageOptions: {
      parserOptions: { project: fileURLToPath(new URL('tsconfig.json', import.meta.url)) },
    },
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      // tsc checks names, and knows the browser's globals and those of the other scripts.
      'no-undef': 'off',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text from the input must stay text.',
        })),
      ],
    },
  },
  {
    // Report.java joins the files into one script. Each says in an `exported` comment what the others use.
    languageOptions: { sourceType: 'script' },
  },
);
