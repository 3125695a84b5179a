const MAX_WAIT = 3_600_000;

interface Headed {
  readonly headers?: { get?(name: string): unknown };
  readonly response?: Headed;
  readonly responseHeader?: Record<string, unknown>;
}

/** The time that an error's `Retry-After` names, or 0. It knows `HttpClient`, `fetch`, axios and OpenFGA. */
export function retryAfter(error: unknown): number {
  const { headers, response, responseHeader }: Headed = Object(error);
  const value =
    (headers ?? response?.headers)?.get?.('retry-after') ?? responseHeader?.['retry-after'];
  const time = /^\d+$/.test(`${value}`)
    ? Date.now() + Number(value) * 1000
    : Date.parse(`${value}`);
  return Math.min(time, Date.now() + MAX_WAIT) || 0;
}
