/** The anchors of the page's views. Each has a colon, which the name of an experiment cannot have. */
const toSlug = (text: string) =>
  text
    .normalize('NFD')
    .replace(/['\p{M}]/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');

export const paperAnchor = (title: string): string => `#paper:${toSlug(title)}`;
export const taskAnchor = (task: string): string => `#task:${task}`;
export const familyAnchor = (family: string): string => `#family:${family}`;
export const partAnchor = (part: string): string => `#report:${part}`;
