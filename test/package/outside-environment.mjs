import { delimiter, join } from 'node:path';

/** The environment for commands in `folder`, without what `npm run` added for this checkout. */
export function outsideEnvironment(folder) {
  const outside = process.env.PATH.split(delimiter).filter(
    (path) => !path.includes('node_modules'),
  );
  return {
    ...Object.fromEntries(
      Object.entries(process.env).filter(
        ([key]) => !/^npm_(package|lifecycle|config_local|config_loglevel)|^INIT_CWD/.test(key),
      ),
    ),
    PATH: [join(folder, 'node_modules/.bin'), ...outside].join(delimiter),
    NG_CLI_ANALYTICS: 'false',
  };
}
