// Adds up what the test runners reported. Each other step of .ci/run that failed is one failure.
import { existsSync, readFileSync } from 'node:fs';

const read = (name) =>
  existsSync(`out/results/${name}.json`) &&
  JSON.parse(readFileSync(`out/results/${name}.json`, 'utf8'));
const jest = read('jest');
const playwright = [read('e2e'), read('package')].filter(Boolean).map(({ stats }) => stats);

const passed = playwright.reduce((sum, stats) => sum + stats.expected, jest.numPassedTests ?? 0);
const failedTests = playwright.reduce(
  (sum, stats) => sum + stats.unexpected + stats.flaky,
  jest.numFailedTests ?? 0,
);
const failed = Math.max(failedTests, Number(process.argv[2]));

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
