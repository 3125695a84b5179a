import { expectedErrors, PROGRAMS, reportedErrors } from '../../../test/compile-errors.cjs';

it.each(PROGRAMS)(
  'rejects exactly the marked lines, and compiles the rest, $name',
  (program) => {
    expect(expectedErrors(program)).not.toEqual([]);
    expect(reportedErrors(program)).toEqual(expectedErrors(program));
  },
  120_000,
);
