/**
 * The entries of a race for advice: each is a variant with values for its options. What may be tried is
 * declared by the task and by the options, so nothing here names any.
 */
import type { Option, Options } from '../../suites/core/options.ts';
import type { Task, Variant } from '../../suites/core/task.ts';
import type { Problem } from '../../variants/problems/problem.ts';

export type Goal = 'size' | 'time';

export interface Entry {
  readonly variant: string;
  /** The options that the race chose. Those that the user set are not among them. */
  readonly settings: Options;
}

export const entryKey = ({ variant, settings }: Entry): string =>
  JSON.stringify([variant, Object.entries(settings).sort(([a], [b]) => a.localeCompare(b))]);

export interface Field {
  /** The entries that are tried first, the most promising at the front. */
  readonly scouts: readonly Entry[];
  /** The variants that the task expects to do best, the most promising at the front. */
  readonly favourites: readonly string[];
  /** Returns the variants that are compared with this one under its settings, the scout's first. */
  readonly rivalsOf: (variant: string) => readonly string[];
  /** Returns the entry of `variant` with those of the settings that mean something to it. */
  readonly enter: (variant: string, settings: Options) => Entry;
  /** Returns the option whose value makes the entry search while it solves, if there is one. */
  readonly searchOf: (entry: Entry) => Option | undefined;
}

export interface Question {
  readonly task: Task;
  readonly goal: Goal;
  readonly variants: readonly Variant[];
  /** The options of the instance and the task. */
  readonly sharedOptions: readonly Option[];
  /** The options that the user set, which the race leaves as they are. */
  readonly fixed: Options;
  readonly problemType: Problem['type'];
}

export function createField({ task, goal, variants, sharedOptions, fixed, problemType }: Question): Field {
  const favourites = (task.advice?.favourites[goal] ?? []).filter((name) =>
    variants.some((variant) => variant.name === name),
  );
  const names = [...new Set([...favourites, ...variants.map(({ name }) => name)])];
  const valuesOf = (option: Option) =>
    Object.hasOwn(fixed, option.name) ? [] : (option.tries?.(fixed, problemType) ?? []);
  const ownOptions = (name: string) => variants.find((variant) => variant.name === name)?.options ?? [];
  const openOptions = (name: string) =>
    [...sharedOptions, ...ownOptions(name)].filter((option) => valuesOf(option).length > 0);

  function listEntries(variant: string, without: readonly string[] = []): Entry[] {
    return openOptions(variant)
      .filter(({ name }) => !without.includes(name))
      .reduce<Options[]>(
        (partials, option) =>
          partials.flatMap((partial) =>
            valuesOf(option).map((value) => ({ ...partial, [option.name]: value })),
          ),
        [{}],
      )
      .map((settings) => ({ variant, settings }));
  }

  const declared = (task.advice?.scouts ?? []).filter(({ variant }) => names.includes(variant));
  /** A variant follows the last scout whose own options it has too, or else the first. */
  const scoutOf = (name: string) =>
    declared.findLast(({ variant }) => {
      const own = ownOptions(variant).filter(({ tries }) => tries !== undefined);
      return variant === name || (own.length > 0 && own.every((option) => ownOptions(name).includes(option)));
    }) ?? declared[0];

  const lists =
    declared.length === 0
      ? names.map((name) => listEntries(name))
      : declared.map(({ variant, without }) => listEntries(variant, without));
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  return {
    // Each scout's most promising setting comes before any scout's second.
    scouts: Array.from({ length: longest }, (_, at) => lists.flatMap((list) => list.at(at) ?? [])).flat(),
    favourites,
    rivalsOf(variant) {
      if (declared.length === 0) return [variant];
      const scout = scoutOf(variant);
      return [...new Set([scout.variant, ...names.filter((name) => scoutOf(name) === scout)])];
    },
    enter: (variant, settings) => ({
      variant,
      settings: Object.fromEntries(
        Object.entries(settings).filter(([key]) => openOptions(variant).some(({ name }) => name === key)),
      ),
    }),
    searchOf: ({ variant, settings }) =>
      openOptions(variant).find(({ name, searches }) => searches?.includes(settings[name]) === true),
  };
}
