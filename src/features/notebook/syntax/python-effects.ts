import { changeIn } from '../model/changes.ts';
import { QUOTED } from './literals.ts';
import { endOfPython, NAME } from './python.ts';

/** What code that was not run would have touched. It is read from the text, and includes whatever is in doubt. */
export interface Effects {
  /** The variables that it sets or deletes. */
  assigns: string[];
  /** Those that it could change in place, if they hold a list or a result. */
  alters: string[];
  /** Every name in it. A function among them counts as called. */
  mentions: string[];
  /** It can set any variable. */
  assignsAll: boolean;
  /** The opening words of each thing that may change a database. */
  writes: string[];
  /** Some of them go to a database that the code chooses for itself. */
  choosesDatabase: boolean;
}

const pattern = (source: string): RegExp => new RegExp(source, 'gu');
const OWN_NAME = String.raw`(?<![\p{L}\p{N}_.])${NAME}`;

const MAGIC = /%%?(?:jupy)?sql\b((?:\\\r?\n|.)*)/g;
const MAGIC_CALL = /\brun_(?:line|cell)_magic\(\s*['"]sql['"]/g;
const EXECUTE = /\.(?:execute(?:many|script)?|exec_driver_sql)\(/g;
const OTHER_WRITERS = [
  /\.(to_sql|to_postgis|write_database|copy_from|copy_expert|create_all|add_all)\(/g,
  /\b(execute_values|execute_batch)\(/g,
  /(?:^|[!|&])[ \t]*(?:\w+=\S* )?(psql|sqlite3|sqlite-utils|mysql|pg_restore|csvsql)[ \t]+[^\s=]/gm,
  // Nothing is known of what a script does.
  /^[ \t]*((?:%run|!?python3?|!?(?:ba)?sh)[ \t]+(?:-i[ \t]+)?[\w./-]+\.(?:py|ipynb|sh))\b/gm,
];
/** A change that is given to any other function, or that stands under a line of Python with no magic. */
const LOOSE_CHANGE =
  /(?:^|\w(?<!\bprint)\(\s*f?(?:"{3}|'{3}|['"])\s*)((?:insert\s+into|delete\s+from|update\s+\S+\s+set|(?:create|drop|alter)\s+table)\s.*)/gim;
const READ =
  /^[\s('"]*(?:(?:f|r|text\()['"]+\s*)?(?:select|with|values|explain|pragma|show|describe|\\|-l\b|--connections)/i;
const NOT_CODE = new RegExp(String.raw`#.*|%%?(?:jupy)?sql\b(?:\\\r?\n|.)*|(?<=^|[\s=])!(?!=).*|${QUOTED}`, 'g');

const DEFINITION = new RegExp(String.raw`^(?:async\s+)?(?:def|class)\s+(${NAME})`, 'u');
const BINDINGS = [
  pattern(String.raw`\b(?:as|def|class)\s+(${NAME})`),
  pattern(String.raw`(${OWN_NAME})\s*:=`),
  /\b(?:del|import)\s+(.*)/g,
  /^\s*(?:async\s+)?for\s+(.*?)\s+in\b/g,
];
const KEPT = pattern(String.raw`%%?(?:jupy)?sql\s+(${NAME})\s*=?\s*<<`);
/** All that stands before the last `=` of a statement, or before a sign such as `+=`. */
const TARGETS = /^(.*[^=!<>:])(?:<<|>>)?=(?!=)/;
const HEADER = /^\s*(?:(?:if|elif|else|for|while|with|try|except|finally)\b[^:]*:|%\w+)/;
const ALTERED = [
  pattern(String.raw`(${OWN_NAME})(?:\[[^\]\n]{0,200}\]\s*[-+*/]?|\s*[+*])=(?!=)`),
  pattern(String.raw`(${OWN_NAME})\.(?:append|extend|insert|remove|pop|clear|sort|reverse|update)\(`),
  pattern(String.raw`(${OWN_NAME})\.\w+\([^\n]{0,500}\binplace\s*=\s*True`),
  pattern(String.raw`\b(?:shuffle|heappush|heappop|heapify|insort)\(\s*(${NAME})`),
];

const NAMES = pattern(OWN_NAME);
const namesIn = (text: string): string[] => text.match(NAMES) ?? [];
const captured = (text: string, patterns: RegExp[]): string[] =>
  patterns.flatMap((one) => [...text.matchAll(one)].flatMap(([, found = '']) => namesIn(found)));

function* statementsOf(code: string): Generator<string> {
  for (let at = 0; at < code.length;) {
    const end = endOfPython(code, at);
    yield* code
      .slice(at, end)
      .replace(/\\?\r?\n/g, ' ')
      .split(';');
    at = end + 1;
  }
}

/** Leaves out what stands in parentheses, where `=` names an argument, and in an index. A tuple of targets stays. */
function outermost(statement: string): string {
  let depth = 0;
  return statement.replace(/[([{)\]}]|[^([{)\]}]+/g, (piece, at: number) => {
    if ('([{'.includes(piece)) depth += depth > 0 || /[\p{L}\p{N}_)\]]/u.test(statement.charAt(at - 1)) ? 1 : 0;
    else if (')]}'.includes(piece)) depth = Math.max(0, depth - 1);
    else if (depth === 0) return piece;
    return ' ';
  });
}

function assignedBy(statement: string): string[] {
  const [, targets = ''] = TARGETS.exec(outermost(statement).replace(HEADER, '')) ?? [];
  return [...namesIn(targets.replace(/:.*/, '')), ...captured(statement, BINDINGS)];
}

/** `textOf` gives a variable's text, which may be the SQL that is run. */
function writesIn(
  text: string,
  textOf: (name: string) => string | undefined,
): Pick<Effects, 'writes' | 'choosesDatabase'> {
  const source = text.replace(/^\s*#.*/gm, '');
  const writeOf = (given: string, otherwise: string): string[] => {
    const [, name = ''] = /^\s*(?:text\(|\{+|\$)?\s*(\w+)\s*(?:[,)}]|$)/.exec(given) ?? [];
    const sql = (textOf(name) ?? given).replace(/^\s*\w+\s*=?\s*<</, '');
    return READ.test(sql) && !changeIn(sql) ? [] : [changeIn(sql) ?? otherwise];
  };
  const argumentsAt = ({ 0: call, index }: RegExpExecArray): string =>
    source.slice(index + call.length, endOfPython(source, index));
  const magics = [
    ...[...source.matchAll(MAGIC)].map(([whole, line = '']) =>
      whole.startsWith('%%') ? source.slice(source.indexOf(whole) + 5) : line,
    ),
    ...[...source.matchAll(MAGIC_CALL)].map((call) => argumentsAt(call).replace(/^(?:\s*,\s*(?:''|"")?)+/, '')),
  ];
  const others = [
    ...[...source.matchAll(EXECUTE)].flatMap((call) => writeOf(argumentsAt(call), 'execute')),
    ...OTHER_WRITERS.flatMap((writer) => [...source.matchAll(writer)].map(([, name = '']) => name)),
    ...[...source.matchAll(LOOSE_CHANGE)].flatMap(([, sql = '']) => changeIn(sql) ?? []),
  ];
  return {
    writes: [...magics.flatMap((sql) => writeOf(sql, '%sql')), ...others],
    choosesDatabase: others.length > 0 || magics.some((sql) => /^\s*\S*(?::\/\/|@)/.test(sql)),
  };
}

/** With `defines`, the code only makes a function or a class, and the effects are those of using it. */
export function effectsOf(text: string, textOf: (name: string) => string | undefined): Effects & { defines?: string } {
  const code = text.replace(NOT_CODE, (piece) => (piece.startsWith('#') ? '' : '0'));
  const defines = DEFINITION.exec(code)?.[1];
  const assigns = defines
    ? captured(code, [/\bglobal\s+(.*)/g])
    : [...[...statementsOf(code)].flatMap(assignedBy), ...captured(text, [KEPT])];
  return {
    defines,
    assigns,
    alters: captured(code, ALTERED),
    mentions: [...new Set(namesIn(code))],
    assignsAll: /^\s*%(?:run|reset|store\s+-r)\b|(?<![\w.])(?:exec|globals)\(|\bimport\s+\*/m.test(code),
    ...writesIn(text, textOf),
  };
}
