#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { WriteError } from '../course/write-whole.ts';
import { messageOf } from '../core/failure.ts';
import { listed } from '../core/words.ts';
import { OPTIONS, UsageError, type Command, type Options } from './command.ts';
import { watchStreams } from './streams.ts';

/** Imported on demand, so that a command does not wait for the code of the others. */
const COMMANDS = new Map<string, () => Promise<Command>>(
  Object.entries({
    list: async () => (await import('./list.ts')).list,
    check: async () => (await import('./check.ts')).check,
    grade: async () => (await import('./grade.ts')).grade,
    compare: async () => (await import('./compare.ts')).compare,
    run: async () => (await import('./run.ts')).run,
    init: async () => (await import('./init.ts')).init,
    new: async () => (await import('./new.ts')).newExercise,
    dataset: async () => (await import('./dataset.ts')).dataset,
    homework: async () => (await import('./homework.ts')).homework,
    serve: async () => (await import('./serve.ts')).serve,
  }),
);

const allCommands = (): Promise<Command[]> => Promise.all([...COMMANDS.values()].map((load) => load()));

const helpFor = (commands: Command[]): string =>
  `Usage:\n${commands.map(({ usage, summary }) => `  rowcraft ${usage}\n      ${summary}`).join('\n')}\n\nWith --json, standard output holds JSON Lines and nothing else.`;

function parse(args: string[]): { values: Options; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${messageOf(error).split('. ', 1)[0]}. See rowcraft --help.`);
  }
}

async function main(argv: string[]): Promise<number> {
  const { values, positionals } = parse(argv);
  const [name, ...args] = positionals;
  const command = await COMMANDS.get(name ?? '')?.();
  if (values.help || name === 'help') {
    console.log(helpFor(command ? [command] : await allCommands()));
    return 0;
  }
  if (name === undefined) throw new UsageError(helpFor(await allCommands()));
  if (!command)
    throw new UsageError(`There is no command named ${name}. The commands are ${listed([...COMMANDS.keys()])}.`);
  const stray = (Object.keys(values) as (keyof Options)[]).find((option) => !command.options.includes(option));
  if (stray) throw new UsageError(`${name} does not take --${stray}. Usage: rowcraft ${command.usage}`);
  const [least, most] = command.takes;
  if (args.length < least || args.length > most) throw new UsageError(`Usage: rowcraft ${command.usage}`);
  return command.run(args, values);
}

watchStreams();

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError || error instanceof WriteError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
