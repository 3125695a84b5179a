export type Role = 'viewer' | 'editor' | 'admin';

export interface User {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  readonly tenant: string;
  readonly readOnly: boolean;
  /** The inspector masks this. */
  readonly accessToken: string;
  /** What the user switcher calls this user. */
  readonly label: string;
}

function user(label: string, name: string, role: Role, tenant = 'Acme', readOnly = false): User {
  const id = name.toLowerCase();
  return { id, name, role, tenant, readOnly, accessToken: `demo-token-${id}`, label };
}

export const USERS: readonly User[] = [
  user('Viewer', 'Vera', 'viewer'),
  user('Editor', 'Eli', 'editor'),
  user('Admin', 'Ada', 'admin'),
  user('Read-only', 'Rory', 'editor', 'Acme', true),
  user('Other tenant', 'Gus', 'admin', 'Globex'),
];

export function findUser(id: string): User | null {
  return USERS.find((it) => it.id === id) ?? null;
}
