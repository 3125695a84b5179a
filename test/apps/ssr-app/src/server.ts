import { AngularNodeAppEngine, isMainModule, writeResponseToNodeResponse } from '@angular/ssr/node';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { answerQuestions } from './answer-questions';

const engine = new AngularNodeAppEngine();

if (isMainModule(import.meta.url)) {
  createServer(async (request, response) => {
    if (request.method === 'POST' && request.url === '/api/can') {
      return writeResponseToNodeResponse(await answerQuestions(request), response);
    }
    const script = /^\/([\w-]+\.js)$/.exec(request.url ?? '')?.[1];
    const result = script
      ? new Response(await readFile(new URL(`../browser/${script}`, import.meta.url), 'utf8'), {
          headers: { 'content-type': 'text/javascript' },
        })
      : await engine.handle(request);
    await writeResponseToNodeResponse(result ?? new Response(null, { status: 404 }), response);
  }).listen(Number(process.argv[2]), '127.0.0.1');
}
