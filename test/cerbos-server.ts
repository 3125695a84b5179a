// A real Cerbos server on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { optionalDependencies } from 'cerbos/package.json';

const binaryPackage = `@cerbos/cerbos-${process.platform}-${process.arch}`;

/** The binary itself: the package's launcher would leave it running when stopped. */
export const cerbosBinary =
  binaryPackage in optionalDependencies ? require.resolve(binaryPackage) : undefined;

async function freeAddresses(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const addresses = servers.map((server) => `127.0.0.1:${(server.address() as AddressInfo).port}`);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return addresses;
}

export async function startCerbos(resourcePolicy) {
  const folder = mkdtempSync(join(tmpdir(), 'cerbos-'));
  const [directory, config] = [join(folder, 'policies'), join(folder, 'config.yaml')];
  const [httpListenAddr, grpcListenAddr] = await freeAddresses(2);
  mkdirSync(directory);
  writeFileSync(
    join(directory, 'policy.json'),
    JSON.stringify({ apiVersion: 'api.cerbos.dev/v1', resourcePolicy }),
  );
  writeFileSync(
    config,
    JSON.stringify({
      server: { httpListenAddr, grpcListenAddr },
      storage: { driver: 'disk', disk: { directory, watchForChanges: false } },
      telemetry: { disabled: true },
    }),
  );

  const child = spawn(cerbosBinary, ['server', '--config', config], {
    env: { CERBOS_NO_TELEMETRY: '1' },
  });
  let log = '';
  [child.stdout, child.stderr].forEach((stream) => stream.on('data', (text) => (log += text)));
  child.on('error', (error) => (log += error));
  const closed = new Promise((resolve) => child.on('close', resolve));
  const stop = async () => {
    child.kill('SIGKILL');
    await closed;
    rmSync(folder, { recursive: true });
  };

  const url = `http://${httpListenAddr}`;
  for (let attempt = 0; attempt < 200 && child.exitCode === null; attempt++) {
    if ((await fetch(`${url}/_cerbos/health`).catch(() => undefined))?.ok) return { url, stop };
    await pause(100);
  }
  await stop();
  throw new Error(`Cerbos did not start.\n${log}`);
}
