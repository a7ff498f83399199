/** Generates the parts of the manual that restate declarations in the code. */
import type { Command } from 'commander';
import { z } from 'zod';
import { createProgram } from '../../harness/commands/index.ts';
import { recordSchema } from '../../reports/records/record.ts';
import { runSchema } from '../../reports/records/run.ts';
import { escapeMarkdown } from '../../reports/tables/writers/markdown.ts';
import { defaultTaskFor } from '../../suites/core/catalog.ts';
import { formats } from '../../suites/formats/index.ts';
import { tasks } from '../../suites/tasks/index.ts';
import { code, table } from './markdown.ts';

function commandSections(command: Command, path: string): string[] {
  if (command.commands.length > 0)
    return command.commands.flatMap((inner) => commandSections(inner, `${path} ${inner.name()}`));
  const help = command.createHelp();
  const rows = [
    ...command.registeredArguments.map((argument) => [argument.name(), help.argumentDescription(argument)]),
    ...command.options.map((option) => [option.flags, help.optionDescription(option)]),
  ].map(([term, meaning]) => [code(term), escapeMarkdown(meaning)]);
  return [
    `### ${code(`${path} ${command.usage()}`)}`,
    escapeMarkdown(command.description()),
    table(['argument or flag', 'meaning'], rows),
  ];
}

type Shape = Readonly<Record<string, z.ZodType>>;

function fieldTable(shape: Shape, isWanted: (name: string) => boolean = () => true): string {
  const rows = Object.entries(shape)
    .filter(([name]) => isWanted(name))
    .map(([name, type]) => {
      if (type.description === undefined) throw new Error(`the field ${name} has no description`);
      const values =
        type instanceof z.ZodEnum ? type.options : type instanceof z.ZodLiteral ? [...type.values] : [];
      const listed = values.map((value) => code(String(value))).join(', ');
      return [
        code(name) + (type instanceof z.ZodOptional ? ' (optional)' : ''),
        listed === '' ? type.description : `${listed}: ${type.description}`,
      ];
    });
  return table(['field', 'meaning'], rows);
}

function recordFields(): string {
  const [solved, unsolved]: Shape[] = recordSchema.options.map(({ shape }) => shape);
  const isShared = (name: string) => solved[name] === unsolved[name];
  return [
    'Every record names its cell:',
    fieldTable(solved, isShared),
    'One with an answer adds:',
    fieldTable(solved, (name) => !isShared(name)),
    'One without adds:',
    fieldTable(unsolved, (name) => !isShared(name)),
  ].join('\n\n');
}

export const regions = {
  commands: () => commandSections(createProgram(), 'ddbench').join('\n\n'),
  record: recordFields,
  run: () => fieldTable(runSchema.shape),
  answers: () =>
    table(
      ['task', 'answer', 'witness'],
      tasks.map(({ name, fields, witness = '' }) => [
        code(name),
        Object.entries(fields)
          .map(([field, meaning]) => `${code(field)}: ${meaning}`)
          .join('; '),
        witness,
      ]),
    ),
  formats: () =>
    table(
      ['format', 'extensions', 'usual task', 'what it is'],
      formats.map((format) => [
        code(format.name),
        format.extensions.map(code).join(', '),
        code(defaultTaskFor(format)),
        escapeMarkdown(format.summary),
      ]),
    ),
};
