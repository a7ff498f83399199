/** Markdown builders for the generated parts of the manual. Cells are our own Markdown, not users' text. */
export const code = (text: string): string => `\`${text}\``;

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replace(/\\?\|/g, '\\|')).join(' | ')} |`)
    .join('\n');
}

/** Regenerates the text between each `<!-- generated: NAME -->` and `<!-- end -->` of `page`. */
export function withRegions(page: string, regions: Readonly<Record<string, () => string>>): string {
  return page.replace(
    /(<!-- generated: ([\w-]+) -->).*?<!-- end -->/gs,
    (_, opening: string, name: string) => {
      if (!Object.hasOwn(regions, name)) throw new Error(`no region of the manual is called ${name}`);
      return `${opening}\n\n${regions[name]()}\n\n<!-- end -->`;
    },
  );
}
