import type { IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

const SHARES: Record<string, readonly string[] | undefined> = {
  admin: ['index', 'budget'],
  clerk: ['index', 'rota'],
};

/** A slow backend. It trusts the user that it is told, which only a test may do. */
export async function answerQuestions(request: IncomingMessage): Promise<Response> {
  const { user, questions } = (await json(request)) as {
    user: string;
    questions: { name: string }[];
  };
  await setTimeout(100);
  return Response.json(questions.map(({ name }) => !!SHARES[user]?.includes(name)));
}
