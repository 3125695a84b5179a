/** Keeps keys short, and app data out of the storage that forced checks are saved to. */
export function hash(text: string): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) {
    sum = (sum * 131 + text.charCodeAt(index)) % 35_184_372_088_777;
  }
  return sum;
}
