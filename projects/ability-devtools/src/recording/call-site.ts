import type { CallSite } from './check-row';

const FRAME = /^\s*at (?:async |new )?(?:(.*?) \()?(?:.*[/\\])?([^/\\?]*?)(?:\?.*)?:(\d+):\d+\)?$/;
const SERVICE = /NgAbilityService\d?\./;
/** Where the development servers and test runners keep Angular and other libraries. */
const LIBRARY = /node_modules|\.angular[/\\]cache|\b(vendor|polyfills)\.js|\bnode:/;
/** A method, or the function that Angular compiles a component's template into. */
const OWNED = /^(?!Array\.)([A-Z][A-Za-z\d]*)(?:\.|_(?:.*_)?(Template|HostBindings)\b)/;

/** The code that called the service, where stacks name classes, as they do in Chromium and Node. */
export function callSite(): CallSite | undefined {
  const [first, ...outer] = framesAboveService();
  const site = parseFrame(first ?? '');
  return site && { ...site, behind: site.name && callerOfAnotherClass(site.name, outer) };
}

function framesAboveService(): string[] {
  const errors = Error as { stackTraceLimit?: number };
  const limit = errors.stackTraceLimit;
  errors.stackTraceLimit = 25;
  const frames = new Error().stack?.split('\n') ?? [];
  errors.stackTraceLimit = limit;

  const entry = frames.findIndex((frame) => /NgAbilityService\d?\.(can|explain)\b/.test(frame));
  return entry < 0 ? [] : frames.slice(entry).filter((frame) => !SERVICE.test(frame));
}

function parseFrame(frame: string): CallSite | undefined {
  const [, name, file, line] = FRAME.exec(frame) ?? [];
  if (!line) {
    return undefined;
  }
  const isNamed = name && !/^Object\.|<anonymous>/.test(name);
  return {
    name: isNamed ? name.replace(/^_(?=[A-Z])| \[as .*/g, '') : undefined,
    place: `${file}:${line}`,
  };
}

/** An app may ask through a service of its own, whose name alone would be the same for every check. */
function callerOfAnotherClass(inner: string, frames: readonly string[]): string | undefined {
  const innerClass = OWNED.exec(inner)?.[1];
  for (const frame of frames) {
    if (LIBRARY.test(frame)) {
      return undefined;
    }
    const name = parseFrame(frame)?.name ?? '';
    const [, owner, template] = OWNED.exec(name) ?? [];
    if (owner && owner !== innerClass) {
      return template ? owner : name;
    }
  }
  return undefined;
}

/** Such as `Toolbar.showsExport via Access.holds`. */
export function describeCallSite({ name, behind }: CallSite): string | undefined {
  return behind ? `${behind} via ${name}` : name;
}
