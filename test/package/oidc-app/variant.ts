/** Lets a test choose between the ways to write this app, so that one build serves them all. */
export function isVariant(name: 'guarded home' | 'late check'): boolean {
  return localStorage.getItem('variant') === name;
}
