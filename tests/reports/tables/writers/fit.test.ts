import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitTable } from '../../../../reports/tables/writers/fit.ts';
import { toTerminal } from '../../../../reports/tables/writers/terminal.ts';

const words = (maxLength) =>
  fc.array(fc.stringMatching(/^[a-z]{1,9}$/), { minLength: 1, maxLength }).map((all) => all.join(' '));

test('a table fits, keeps every word of its shown columns, and names the others', () => {
  const row = fc.tuple(words(20), fc.array(fc.nat(1e9), { minLength: 8, maxLength: 8 }));
  fc.assert(
    fc.property(
      fc.array(words(4), { minLength: 8, maxLength: 8 }),
      fc.array(row, { minLength: 1 }),
      (headings, given) => {
        const columns = [
          { heading: 'name', align: 'left' },
          ...headings.map((heading, at) => ({
            heading: `${heading} #${at}`,
            align: 'right',
            dispensability: at,
          })),
        ];
        const rows = given.map(([name, numbers]) =>
          [name, ...numbers].map((text) => ({ text: String(text) })),
        );
        const fitted = fitTable({ title: '', columns, rows }, 80);
        expect(
          toTerminal(fitted, false)
            .split('\n')
            .filter(({ length }) => length > 80),
        ).toEqual([]);
        const names = (table) => table.rows.flatMap(([{ text }]) => text.split(' ')).filter(Boolean);
        expect(names(fitted)).toEqual(names({ rows }));
        const shown = fitted.columns.map(({ heading }) => heading);
        expect(shown).toEqual(columns.slice(0, shown.length).map(({ heading }) => heading));
        for (const { heading } of columns.slice(shown.length))
          expect(fitted.notes.join(' ')).toContain(heading);
      },
    ),
  );
});
