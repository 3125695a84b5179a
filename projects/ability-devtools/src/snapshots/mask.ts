import { clip, isRecord } from './json';

export const MASK = '[masked]';

/** What log format 1 and the forced checks of simulation format 1 were masked with. */
export const VERSION_1_KEYS: readonly string[] = [
  'token',
  'password',
  'passphrase',
  'secret',
  'credential',
  'cookie',
  'authorization',
  'apiKey',
];
const LATER_KEYS = ['jwt', 'bearer', 'sessionId', 'privateKey', 'passwd', 'pwd'];
/** The word in a key such as `idTokenClaims` or `tokenParsed`. The token itself is not in there. */
const DECODED = /claims|parsed|decoded/i;

/** Harmless as the name of a field, but not in a URL. */
const SECRET_PARAMETER = /^(code|key|sig|signature|.*-signature|otp|sid|auth|ticket|pass|pw)$/i;
const PARAMETER = /([?&;#]|^)([\w.%[\]-]+)=([^&;#\s]*)/g;
const SHAPES = [
  /\beyJ[\w-]{8,}(\.[\w-]*)*/g,
  /(?<=\b[Bb]earer )\S+/g,
  /(?<=\b(Basic|Token) )(?=\S*[\d=])\S{5,}/g,
  // The password of a URL.
  /(?<=:\/\/[^\s/:@]{0,64}:)[^\s/@]+(?=@)/g,
];
const JSON_FIELD = /("([\w-]+)": ?")[^"]*/g;
const MAY_HOLD_SECRET = /eyJ|[=/"]|[Bb]earer |Basic |Token /;
/** A link from an e-mail, whose route may not have loaded to say what its parameter is called. */
const MAILED_LINK =
  /(\/[\w-]*(?:reset|verif|confirm|invit|activat|magic|token)[\w-]*\/)(?=[^/?#;]*\d)[^/?#;\s]{16,}/gi;

type Parameters = Readonly<Record<string, unknown>>;

/** Knows a secret by the name of its field or parameter, or by its shape. */
export class Mask {
  readonly #keys: RegExp | null;
  readonly #verdicts = new Map<string, boolean>();
  /** The values of route parameters with a secret's name. */
  readonly #values = new Set<string>();

  constructor(private readonly keys: readonly string[] = [...VERSION_1_KEYS, ...LATER_KEYS]) {
    const patterns = keys.map((key) =>
      [...key.replace(/[_-]/g, '')]
        .map((letter) => letter.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'))
        .join('[_-]?'),
    );
    this.#keys = patterns.length ? new RegExp(patterns.join('|'), 'i') : null;
  }

  hidesKey(key: string): boolean {
    let verdict = this.#verdicts.get(key);
    if (verdict === undefined) {
      verdict = !!this.#keys?.test(key);
      // Keys may be data too, and without end.
      if (this.#verdicts.size < 2000) {
        this.#verdicts.set(key, verdict);
      }
    }
    return verdict;
  }

  /** Whether a field is masked whole. A decoded token is not: its fields are judged one by one. */
  hidesField(key: string, read: () => unknown): boolean {
    if (!this.hidesKey(key)) {
      return false;
    }
    const [word] = DECODED.exec(key) ?? [];
    const isDecoded = !!word && !this.#listsWord(word);
    return !isDecoded || !isRecord(read());
  }

  /** Whether the app's own list names a word, alone or as part of a key. */
  #listsWord(word: string): boolean {
    return this.keys.some((key) => key.toLowerCase().includes(word.toLowerCase()));
  }

  /** A text, shortened, with the secrets in it masked. */
  text(text: string, max = 200): string {
    if (this.#values.size && this.#values.has(text)) {
      return MASK;
    }
    // With some to spare, so that the cut spoils no shape.
    const start = clip(text, max + 2000);
    return clip(MAY_HOLD_SECRET.test(start) ? this.#scrub(start) : start, max);
  }

  /** Notes the secrets of a route, so as to know them without their names. */
  learnParameters(path: Parameters = {}, query: Parameters = {}): void {
    const secrets = [
      ...Object.entries(path).filter(([name]) => this.hidesKey(name)),
      ...Object.entries(query).filter(
        ([name]) => this.hidesKey(name) || SECRET_PARAMETER.test(name),
      ),
    ];
    for (const [, value] of secrets) {
      // A short one, such as a country's code, would mask much else.
      if (typeof value === 'string' && value.length > 3) {
        this.#values.add(value);
      }
    }
  }

  /** Masks a URL when it is read, since its parameters get their names as its routes load. */
  later(url: string): () => string {
    let known = -1;
    let masked = '';
    return () => {
      if (known !== this.#values.size) {
        known = this.#values.size;
        masked = this.text(url);
      }
      return masked;
    };
  }

  #scrub(text: string, depth = 0): string {
    return SHAPES.reduce((masked, shape) => masked.replace(shape, MASK), text)
      .replace(PARAMETER, (whole, mark: string, name: string, value: string) => {
        // A return URL carries its own parameters, as a rule encoded.
        const inner = decode(value);
        const isSecret =
          this.hidesKey(name) ||
          SECRET_PARAMETER.test(name) ||
          (depth < 3 && this.#scrub(inner, depth + 1) !== inner);
        return isSecret ? `${mark}${name}=${MASK}` : whole;
      })
      .replace(JSON_FIELD, (whole, start: string, name: string) =>
        this.hidesKey(name) ? start + MASK : whole,
      )
      .replace(MAILED_LINK, `$1${MASK}`)
      .replace(/(?<=\/)[^/?#;&\s]+/g, (segment) =>
        this.#values.has(decode(segment)) ? MASK : segment,
      );
  }
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
