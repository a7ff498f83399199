/** Lists each notice of these records once, after the name of its file. */
export function listNotices(
  holders: readonly { readonly instance: string; readonly notices?: readonly string[] }[],
): string[] {
  return [
    ...new Set(
      holders.flatMap(({ instance, notices = [] }) => notices.map((notice) => `${instance}: ${notice}`)),
    ),
  ];
}
