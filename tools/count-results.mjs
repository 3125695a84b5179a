// Adds up what the test runners reported. Each other step of .ci/run that failed is one failure.
import { existsSync, readFileSync } from 'node:fs';

const read = (name) =>
  existsSync(`out/results/${name}.json`) &&
  JSON.parse(readFileSync(`out/results/${name}.json`, 'utf8'));
const jest = [read('jest'), read('angular')].filter(Boolean);
const playwright = [read('e2e'), read('package')].filter(Boolean).map(({ stats }) => stats);

const sum = (reports, count) => reports.reduce((total, report) => total + count(report), 0);
const passed = sum(jest, (it) => it.numPassedTests) + sum(playwright, (it) => it.expected);
const failedTests =
  sum(jest, (it) => it.numFailedTests) + sum(playwright, (it) => it.unexpected + it.flaky);
const failed = Math.max(failedTests, Number(process.argv[2]));

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
