import { messageOf } from '../../core/failure.ts';
import { remembered } from '../../core/remembered.ts';
import { stopCharging } from '../meter.ts';
import { DAMAGE, damageOf, openEndedRoutines, type Damage } from './damage.ts';
import type { DataDirectory } from './data-directory.ts';
import { FUNCTIONS } from './functions.ts';
import { Instance, type PostgresFiles } from './instance.ts';
import {
  dropAllSchemas,
  dropUnshared,
  IS_IN_USE,
  shareSchemas,
  swapSchemas,
  withIfNotExists,
  type Parked,
} from './schemas.ts';
import type { PostgresSource } from './source.ts';
import { catalogTracer, traceOfWrites } from './traces.ts';

const DATASET_BYTES = `SELECT coalesce(sum(pg_relation_size(c.oid)), 0)::bigint
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE ${IS_IN_USE}`;
const LARGE_BYTES = 4_000_000;

const NEW_SESSION = ['SET SESSION AUTHORIZATION postgres', 'DISCARD ALL', 'SELECT setseed(0.5)'];
const CHANGED_SETTINGS = `SELECT name FROM pg_catalog.pg_settings WHERE source = 'session'`;
const NEW_PUBLIC = 'CREATE SCHEMA public AUTHORIZATION pg_database_owner; GRANT USAGE ON SCHEMA public TO PUBLIC';

/** Nothing vacuums the catalogs, so each schema that is made and dropped leaves them a little slower to read. */
const MAX_SCHEMAS_MADE = 200;

/** A dump is slow to read and is loaded again after each write, and a check runs the same few statements again and again. */
const damageIn = remembered(1, (script: string) => {
  const openEnded = openEndedRoutines(script);
  return remembered(32, (statement: string) => damageOf(statement, openEnded));
});

/** Stands for the dataset among the databases that take turns. */
const DATASET = {};

interface Loaded {
  script: string;
  damageOf(statement: string): Damage;
  /** Its traces while it is known to be as the script left it. The catalogs' is taken before a scratch first disturbs them. */
  writes: string;
  catalogs?: string;
  /** A scratch has had a turn since the catalogs were last compared. */
  isDisturbed?: boolean;
}

/**
 * PGlite has one database and one connection, so the dataset and the scratches take turns. An instance serves another
 * reader only if its traces show that it is as it was. Otherwise the dataset is loaded again, or a new instance started.
 */
export class Server {
  private instance: Instance;
  private readonly files: PostgresFiles;
  private readonly empty: DataDirectory;
  private readonly traceOfCatalogs: (instance: Instance) => string;
  /** The trace of the catalogs of an instance with no schemas, which no reader has used. All begin with the same. */
  private readonly bare: string;
  /** Starting again from a snapshot is quicker than generating a large dataset again. */
  private large: { script: string; snapshot: DataDirectory } | undefined;
  private loaded: Loaded | undefined;
  private damage: Damage = DAMAGE.none;
  private schemasMade = 0;
  /** Who has used the dataset since it was clean. */
  private datasetUser: object | undefined;
  /** Whose schemas have their true names. Those of the others are parked. */
  private current: object = DATASET;
  private readonly parked = new Map<object, Parked>();

  private constructor(instance: Instance, { files, empty }: PostgresSource) {
    this.instance = instance;
    this.files = files;
    this.empty = empty;
    this.traceOfCatalogs = catalogTracer(instance);
    this.prepareInstance();
    this.bare = this.traceOfCatalogs(instance);
  }

  static async start(source: PostgresSource): Promise<Server> {
    return new Server(await Instance.start(source.files, source.empty), source);
  }

  private prepareInstance(): void {
    this.instance.runScript(FUNCTIONS);
    dropAllSchemas(this.instance);
  }

  private async restart(snapshot: DataDirectory): Promise<void> {
    // If the start fails, this instance must not be taken for a clean one.
    this.damage = DAMAGE.instance;
    await this.instance.close();
    this.instance = await Instance.start(this.files, snapshot);
    this.schemasMade = 0;
  }

  private newSession(): void {
    this.instance.rollBack();
    for (const statement of NEW_SESSION) this.instance.runScript(statement);
  }

  /** Whether a test of the instance passes. One that cannot even be run has not. */
  private proves(test: () => boolean): boolean {
    if (this.instance.isBroken || this.damage === DAMAGE.instance || this.schemasMade > MAX_SCHEMAS_MADE) return false;
    try {
      this.newSession();
      return test();
    } catch {
      return false;
    }
  }

  private isStillLoaded(script: string): boolean {
    const { instance, loaded } = this;
    if (loaded?.script !== script || this.damage > DAMAGE.none) return false;
    return this.proves(() => {
      this.giveTurn(DATASET);
      if (this.damage > DAMAGE.none || loaded.writes !== traceOfWrites(instance)) return false;
      loaded.isDisturbed &&= loaded.catalogs !== this.traceOfCatalogs(instance);
      return !loaded.isDisturbed;
    });
  }

  private isBareWithoutSchemas(): boolean {
    return this.proves(() => {
      dropAllSchemas(this.instance);
      return this.traceOfCatalogs(this.instance) === this.bare;
    });
  }

  private async reload(script: string): Promise<void> {
    this.loaded = undefined;
    this.current = DATASET;
    this.parked.clear();
    if (this.large?.script === script) return this.restart(this.large.snapshot);
    const isUnused = this.schemasMade === 0 && this.damage === DAMAGE.none && !this.large;
    if (!isUnused && !this.isBareWithoutSchemas()) {
      await this.restart(this.empty);
      this.prepareInstance();
    }
    this.newSession();
    this.schemasMade++;
    this.instance.runScript(`${NEW_PUBLIC}; ${script}`);
    this.newSession();
    const [[bytes] = []] = this.instance.runScript(DATASET_BYTES);
    if (Number(bytes) < LARGE_BYTES) return;
    // On a server, autovacuum would have done this, and index-only scans need it. The checkpoint spares a replay of the log.
    for (const statement of ['VACUUM', 'CHECKPOINT']) this.instance.runScript(statement);
    this.large = { script, snapshot: this.instance.directory() };
  }

  /** Makes the database hold just what the script makes. */
  async load(script: string): Promise<void> {
    stopCharging();
    this.datasetUser = undefined;
    if (!this.isStillLoaded(script)) {
      await this.reload(script);
      this.newSession();
      this.loaded = { script, damageOf: damageIn(script), writes: traceOfWrites(this.instance) };
      this.damage = DAMAGE.none;
    }
  }

  private damageOf(statement: string): Damage {
    return this.loaded ? this.loaded.damageOf(statement) : damageOf(statement);
  }

  private noteDamage(damage: Damage): void {
    this.damage = Math.max(this.damage, damage) as Damage;
  }

  /** Ends the current database's transaction, and gives `next` its schemas, or new ones. */
  private giveTurn(next: object, isCurrentDone = false): void {
    const { instance, loaded, current } = this;
    if (current === next) return;
    instance.rollBack();
    instance.runScript('SET SESSION AUTHORIZATION postgres; RESET search_path');
    if (loaded && current === DATASET) {
      if (loaded.writes !== traceOfWrites(instance)) this.noteDamage(DAMAGE.dataset);
      if (this.damage === DAMAGE.none) loaded.catalogs ??= this.traceOfCatalogs(instance);
      loaded.isDisturbed = true;
    }
    const parked = swapSchemas(instance, this.parked.get(next));
    if (isCurrentDone) dropUnshared(instance, parked, this.parked.get(next));
    else this.parked.set(current, parked);
    this.parked.delete(next);
    this.current = next;
    if (next !== DATASET) this.setScratchPath();
    else if (loaded) loaded.writes = traceOfWrites(instance);
  }

  /** The dataset comes second, as its data script may have made functions that a query calls. */
  private setScratchPath(): void {
    const schemas = ['public', this.parked.get(DATASET)?.get('public') ?? []].flat();
    this.instance.runScript(`SET search_path = ${schemas.join()}`);
  }

  /** A dataset is used in a new session, so what its script sets, such as the time zone, must not stay for a scratch either. */
  private runWithoutItsSettings(script: string): void {
    const changed = (): string[] =>
      /\bset/i.test(script) ? this.instance.runScript(CHANGED_SETTINGS).map(String) : [];
    const before = changed();
    this.instance.runScript(script);
    this.instance.runScript(
      changed()
        .flatMap((name) => (before.includes(name) ? [] : `RESET ${name}`))
        .join(';'),
    );
  }

  /** Does some of our own work. If that fails, it is no verdict on anyone's SQL, and the instance is not used again. */
  private housekeep(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.damage = DAMAGE.instance;
      throw this.instance.isBroken ? error : new Error(messageOf(error));
    }
  }

  /** The instance, with the dataset as `user` left it. `statement` is about to be run there. */
  async forDataset(user: object, script: string, statement = ''): Promise<Instance> {
    if (this.datasetUser !== user) await this.load(script);
    this.datasetUser = user;
    this.housekeep(() => this.giveTurn(DATASET));
    this.noteDamage(this.damageOf(statement));
    return this.instance;
  }

  /** The instance, with the schemas that `script` makes for `user`. They are made again if a reload has taken them. */
  forScratch(user: object, script: string, statement = ''): Instance {
    if (this.current !== user && !this.parked.has(user)) {
      this.housekeep(() => this.giveTurn(user));
      this.schemasMade++;
      if (!this.loaded?.script.startsWith(script) && damageOf(script) === DAMAGE.instance)
        this.noteDamage(DAMAGE.instance);
      this.runWithoutItsSettings(withIfNotExists(script));
      // The data script may have made schemas too, with functions that a query calls.
      shareSchemas(this.instance, this.parked.get(DATASET));
      this.setScratchPath();
    }
    this.housekeep(() => this.giveTurn(user));
    if (this.damageOf(statement) === DAMAGE.instance) this.noteDamage(DAMAGE.instance);
    return this.instance;
  }

  dropScratch(user: object): void {
    if (this.instance.isBroken || (this.current !== user && !this.parked.has(user))) return;
    this.housekeep(() => {
      // In the scratch's own turn, so that this write is not taken for one to the dataset.
      this.giveTurn(user);
      this.giveTurn(DATASET, true);
    });
  }
}
