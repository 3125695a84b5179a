/** What the app checks. */
export interface Needs {
  readonly names: boolean;
  readonly records: boolean;
}
