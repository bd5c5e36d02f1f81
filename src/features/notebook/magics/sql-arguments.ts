import { code } from '../../../core/words.ts';
import { refused } from '../model/refusal.ts';
import { isSqlVerb } from '../syntax/line-language.ts';
import { NAME } from '../syntax/python.ts';

const OPTIONS = {
  connections: { short: '-l', takes: '' },
  close: { short: '-x', takes: 'the name of a database' },
  creator: { short: '-c', takes: 'the name of a function' },
  section: { short: '-s', takes: 'the name of a section' },
  persist: { short: '-p', takes: 'the name of a kept result' },
  append: { short: '', takes: 'the name of a kept result' },
  'no-index': { short: '-n', takes: '' },
  connection_arguments: { short: '-a', takes: 'its arguments, as JSON' },
  file: { short: '-f', takes: 'the name of a file' },
};

type Option = keyof typeof OPTIONS;

/** What stands between a magic's name and its SQL. */
export interface SqlArguments {
  options: Partial<Record<Option, string>>;
  /** A URL, `user@database`, or a database's name. */
  connection?: string;
  /** The variable in `name << SELECT …`. */
  keepAs?: string;
  /** Where the SQL starts. */
  sqlFrom: number;
}

const FLAG = /^[ \t]*(--?[a-z][\w-]*)(?:=|(?=\s|$))/;
const VALUE = /^[ \t]*(?:'([^'\n]*)'|"([^"\n]*)"|(\{.*?\}+(?=\s|$)|[^\s;-][^\s;]*));?/;
const KEEP = new RegExp(String.raw`^\s*(${NAME})\s*=?\s*<<`, 'u');
const WORD = /^\s*(?:'([^'\s]+)'|"([^"\s]+)"|(\S+))/;
const CONNECTION = /^(?:[a-z][\w+]*:\/\/|[\p{L}\p{N}_.-]*@[^\s@]+$)/iu;

const optionOf = (flag: string | undefined): Option | undefined =>
  (Object.keys(OPTIONS) as Option[]).find((name) => flag === `--${name}` || flag === OPTIONS[name].short);

/**
 * As in ipython-sql, options count only on the magic's own line, and an unknown one is an SQL comment.
 * `namesDatabase` says whether a bare word is a connection.
 */
export function readSqlArguments(text: string, namesDatabase: (word: string) => boolean): SqlArguments {
  const read: SqlArguments = { options: {}, sqlFrom: 0 };
  const take = (pattern: RegExp, accept: (found: string) => boolean = () => true): string | undefined => {
    const match = pattern.exec(text.slice(read.sqlFrom));
    const found = match?.slice(1).find((group) => group !== undefined);
    if (!match || found === undefined || !accept(found)) return undefined;
    read.sqlFrom += match[0].length;
    return found;
  };
  const isConnection = (word: string): boolean =>
    CONNECTION.test(word) || (!isSqlVerb(word) && namesDatabase(word.replace(/;$/, '')));
  const takeOption = (): boolean => {
    const option = optionOf(take(FLAG, (flag) => optionOf(flag) !== undefined));
    if (!option) return false;
    const { takes } = OPTIONS[option];
    // These two are flags in ipython-sql, so others may stand before the name.
    if (option === 'persist' || option === 'append') while (takeOption() || takeConnection(CONNECTION));
    const shared = option === 'persist' ? read.options.append : option === 'append' ? read.options.persist : undefined;
    const value = takes ? (shared ?? take(VALUE)) : '';
    if (value === undefined) throw refused(`${code(`--${option}`)} needs ${takes} after it.`);
    read.options[option] = value;
    return true;
  };
  const takeConnection = (only?: RegExp): boolean => {
    if (read.connection !== undefined) return false;
    read.connection = take(WORD, (word) => only?.test(word) ?? isConnection(word))?.replace(/;$/, '');
    return read.connection !== undefined;
  };
  const takeKeep = (): boolean => read.keepAs === undefined && (read.keepAs = take(KEEP)) !== undefined;
  const takeSection = (): boolean => {
    const section = take(/^[ \t]*\[([\w-]+)\]/);
    if (section !== undefined) read.options.section = section;
    return section !== undefined;
  };
  while (takeOption() || takeKeep() || takeSection() || takeConnection());
  return read;
}
