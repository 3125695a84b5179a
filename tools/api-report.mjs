// `npm run api` rewrites the reports in api/ from the built packages. CI compares them instead.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The declarations of each entry point. */
export const ENTRY_POINTS = {
  'ng-ability': 'dist/ng-ability/types/ng-ability.d.ts',
  'ng-ability/controls': 'dist/ng-ability/types/ng-ability-controls.d.ts',
  'ng-ability/permissions': 'dist/ng-ability/types/ng-ability-permissions.d.ts',
  'ng-ability/ngx-permissions': 'dist/ng-ability/types/ng-ability-ngx-permissions.d.ts',
  'ng-ability/policy': 'dist/ng-ability/types/ng-ability-policy.d.ts',
  'ng-ability/remote': 'dist/ng-ability/types/ng-ability-remote.d.ts',
  'ng-ability/testing': 'dist/ng-ability/types/ng-ability-testing.d.ts',
  'ability-devtools': 'dist/ability-devtools/types/ability-devtools.d.ts',
};

export const reportName = (entryPoint) => `${entryPoint.replace('/', '-')}.api.md`;

/** Writes an entry point's report into a folder. */
export function writeReport(entryPoint, folder) {
  const declarations = resolve(ENTRY_POINTS[entryPoint]);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('dist', entryPoint.split('/')[0], 'package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { target: 'ES2022', module: 'preserve', skipLibCheck: true, types: [] },
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: reportName(entryPoint),
        reportFolder: resolve(folder),
        reportTempFolder: resolve('out/api-temp'),
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  if (!succeeded) {
    throw new Error(`API Extractor could not read ${entryPoint}.`);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  Object.keys(ENTRY_POINTS).forEach((entryPoint) => writeReport(entryPoint, 'api'));
}
