export default {
  locales: ['en'],
  extract: { input: ['single/react/**/*.{ts,tsx}'], output: 'out/theirs/{{language}}/{{namespace}}.json' },
};
