import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// The preview's script runs in a browser. The type checker knows its globals, and finds any name that is undefined.
const preview = { files: ['**/*.js'], languageOptions: { sourceType: 'script' }, rules: { 'no-undef': 'off' } };

export default defineConfig({ ignores: ['**/target'] }, js.configs.recommended, preview, {
  files: ['**/*.ts'],
  extends: [typescript.configs.recommendedTypeChecked],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    '@typescript-eslint/no-floating-promises': [
      'error',
      { allowForKnownSafeCalls: [{ from: 'package', package: 'node:test', name: ['test', 'describe'] }] },
    ],
  },
});
