import type { Database, SqlJsStatic } from 'sql.js';
import { Random } from '../../core/random.ts';

type Callback = (context: number, count: number, values: number) => void;

/** The parts of SQLite's C interface that sql.js exports without types. Its own wrapper cannot return an integer. */
interface CInterface {
  addFunction(callback: Callback, signature: 'viii'): number;
  stringToNewUTF8(text: string): number;
  _sqlite3_create_function_v2(...args: number[]): number;
  _sqlite3_result_int64(context: number, value: bigint): void;
}

const SEED = 1970;
const SQLITE_UTF8 = 1;
/** Lets triggers and defaults call the function. */
const SQLITE_INNOCUOUS = 0x200000;

/** The SQL functions that make results repeatable and recursion finite. One set serves a whole sql.js module. */
export class Functions {
  private random = new Random(SEED);
  private shuffler: Random | undefined;
  private steps = 0;
  /** The step guard cut the current statement short. */
  overran = false;
  private readonly c: CInterface;
  private readonly randomName: number;
  private readonly randomCallback: number;

  constructor(module: SqlJsStatic) {
    this.c = module as unknown as CInterface;
    this.randomName = this.c.stringToNewUTF8('random');
    this.randomCallback = this.c.addFunction((context) => {
      const bits = (BigInt(this.random.bits()) << 32n) | BigInt(this.random.bits());
      this.c._sqlite3_result_int64(context, BigInt.asIntN(64, bits));
    }, 'viii');
  }

  /** Makes `random()` draw from a database's own stream until the next statement. */
  beginStatement(random: Random): void {
    this.random = random;
    this.shuffler = undefined;
    this.steps = 0;
    this.overran = false;
  }

  newStream(): Random {
    return new Random(SEED);
  }

  install(database: Database): void {
    const handle = (database as unknown as { db: number }).db;
    const flags = SQLITE_UTF8 | SQLITE_INNOCUOUS;
    this.c._sqlite3_create_function_v2(handle, this.randomName, 0, flags, 0, this.randomCallback, 0, 0, 0);
    database.create_function('rowcraft_shuffle', (seed: number) => (this.shuffler ??= new Random(seed)).bits());
    database.create_function('rowcraft_step', (limit: number) => {
      this.overran ||= ++this.steps > limit;
      // The rest of the query could take far longer than the recursion did. sql.js takes the error as text.
      if (this.overran) throw 'too many steps';
      return true;
    });
  }
}
