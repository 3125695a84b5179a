import { expectedErrors, reportedErrors } from '../../../test/compile-errors.cjs';

it('rejects exactly the marked lines of the templates, and compiles the rest', () => {
  expect(expectedErrors().length).toBeGreaterThan(5);
  expect(reportedErrors('projects/ng-ability/type-tests/tsconfig.json')).toEqual(expectedErrors());
}, 120_000);
