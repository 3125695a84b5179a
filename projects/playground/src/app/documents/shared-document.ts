export interface SharedDocument {
  readonly id: string;
  readonly tenant: string;
  readonly title: string;
  readonly text: string;
}

export type DocumentAction = 'view' | 'edit';

/** Who may open them is not here: only the backend knows. */
export const DOCUMENTS: readonly SharedDocument[] = [
  { id: 'style-guide', tenant: 'Acme', title: 'Style guide', text: 'Prefer the short word.' },
  { id: 'calendar', tenant: 'Acme', title: 'Editorial calendar', text: 'Spring closes in March.' },
  { id: 'budget', tenant: 'Acme', title: 'Freelance budget', text: 'Two features an issue.' },
];
