// ESLint keeps the layers apart. This finds what it cannot see: a cycle between files.
export default {
  forbidden: [{ name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } }],
  options: {
    includeOnly: '^(projects|benchmarks|docs|test|tools)/',
    exclude: 'node_modules',
    tsConfig: { fileName: 'tsconfig.json' },
    // Counts type imports too.
    tsPreCompilationDeps: true,
  },
};
