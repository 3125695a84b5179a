/** Such as `14:03:07`, as the browser's console has it. */
export function timeOfDay(at: number | undefined): string {
  return at === undefined ? '' : new Date(at).toTimeString().slice(0, 8);
}
