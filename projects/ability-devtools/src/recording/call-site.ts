import type { CallSite } from './check-row';

const FRAME = /^\s*at (?:async |new )?(?:(.*?) \()?(?:.*[/\\])?([^/\\?]*?)(?:\?.*)?:(\d+):\d+\)?$/;
const SERVICE = /NgAbilityService\d?\./;

/** The code that called the service, where stacks name classes, as they do in Chromium and Node. */
export function callSite(): CallSite | undefined {
  const errors = Error as { stackTraceLimit?: number };
  const limit = errors.stackTraceLimit;
  errors.stackTraceLimit = 20;
  const frames = new Error().stack?.split('\n') ?? [];
  errors.stackTraceLimit = limit;

  const entry = frames.findIndex((frame) => /NgAbilityService\d?\.(can|explain)\b/.test(frame));
  const caller = frames.slice(entry).find((frame) => !SERVICE.test(frame));
  const [, name, file, line] = (entry >= 0 && FRAME.exec(caller ?? '')) || [];
  if (!line) {
    return undefined;
  }
  const isNamed = name && !/^Object\.|<anonymous>/.test(name);
  return {
    name: isNamed ? name.replace(/^_(?=[A-Z])| \[as .*/g, '') : undefined,
    place: `${file}:${line}`,
  };
}
