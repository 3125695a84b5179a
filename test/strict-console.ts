// A test fails if it logs a warning or an error that it has not claimed with `takeConsole()`.
let logged: string[] = [];

export function takeConsole() {
  const taken = logged;
  logged = [];
  return taken;
}

export function installStrictConsole() {
  beforeEach(() => {
    logged = [];
    const keep = (...args: unknown[]) => {
      const message = args.map(String).join(' ');
      // jsdom does not know the CSS layers in the CDK's styles.
      if (!message.includes('Could not parse CSS stylesheet')) logged.push(message);
    };
    jest.spyOn(console, 'warn').mockImplementation(keep);
    jest.spyOn(console, 'error').mockImplementation(keep);
  });

  afterEach(() => {
    jest.useRealTimers();
    expect(takeConsole()).toEqual([]);
  });
}
