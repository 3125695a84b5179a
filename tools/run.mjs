import { spawnSync } from 'node:child_process';

/** Runs a shell command, and throws if it fails. With `quiet`, its output shows only then. */
export function run(command, { quiet = false, ...options } = {}) {
  const result = spawnSync(command, {
    shell: true,
    stdio: quiet ? 'pipe' : 'inherit',
    encoding: 'utf8',
    maxBuffer: 1e8,
    ...options,
  });
  const output = (result.stdout ?? '') + (result.stderr ?? '');
  if (result.status !== 0) {
    throw new Error(`Failed: ${command}\n${output}`);
  }
  return output;
}
