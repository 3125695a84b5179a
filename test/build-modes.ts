/** Runs a group of tests as a development build, and again as a production build. */
export function inBothBuilds(define: (isDevelopment: boolean) => void) {
  describe.each([
    ['development', true],
    ['production', false],
  ])('in a %s build,', (_name, isDevelopment) => {
    const devMode = globalThis.ngDevMode;
    beforeEach(() => void (globalThis.ngDevMode = isDevelopment && devMode));
    afterEach(() => void (globalThis.ngDevMode = devMode));
    define(isDevelopment);
  });
}
