// Serves a built single-page app on the loopback address: node tools/serve.mjs FOLDER PORT
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.map': 'application/json' };

export async function serve(folder, port = 0) {
  const server = createServer(async (request, response) => {
    const name = basename(request.url.split('?')[0]);
    const type = TYPES[extname(name)];
    const body = await readFile(join(folder, type ? name : 'index.html')).catch(() => null);
    response.writeHead(body ? 200 : 404, {
      'content-type': type ?? 'text/html',
      // Isolation gives the page's performance.now() its finest resolution.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  return { url: `http://localhost:${server.address().port}`, close: () => server.close() };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await serve(process.argv[2], Number(process.argv[3]));
}
