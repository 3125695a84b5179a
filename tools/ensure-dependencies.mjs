// Lets `npm start` and `npm test` work on a fresh clone.
import { existsSync } from 'node:fs';
import { execSync } from 'node:child_process';

// npm writes this file last, so an interrupted install is repeated.
if (!existsSync('node_modules/.package-lock.json') || !existsSync('node_modules/@angular/cli')) {
  console.log('Installing dependencies…');
  execSync('npm ci --include=dev', { stdio: 'inherit' });
}
