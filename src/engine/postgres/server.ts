import { stopCharging } from '../meter.ts';
import { DAMAGE, damageOf, type Damage } from './damage.ts';
import { Instance, type Conditions, type PostgresFiles } from './instance.ts';
import { STEP_GUARD_CODE } from './wire.ts';

/** Keeps an empty data directory between workers, which saves some seconds at each start. */
export interface SnapshotStore {
  read(): Promise<Blob | undefined>;
  write(snapshot: Blob): Promise<void>;
}

/** What it takes to start PostgreSQL where the code is running. */
export interface PostgresSource {
  files: PostgresFiles;
  store: SnapshotStore;
  /** Readies a snapshot that will be started from many times. */
  hold?(snapshot: Blob): Blob;
}

export async function startEmpty(
  { files, store }: PostgresSource,
  conditions?: Conditions,
): Promise<{ instance: Instance; snapshot: Blob }> {
  const stored = await store.read().catch(() => undefined);
  const restored = stored && (await Instance.start(files, stored, conditions).catch(() => undefined));
  if (stored && restored) return { instance: restored, snapshot: stored };
  const instance = await Instance.start(files, undefined, conditions);
  const snapshot = await instance.snapshot();
  // The store only saves time, so nothing is lost if it is full or forbidden.
  await store.write(snapshot).catch(() => undefined);
  return { instance, snapshot };
}

/** PL/pgSQL is slow, and past this many steps the watchdog would strike first. */
const MAX_STEPS = 50_000;

/** In pg_catalog they are on every search path and survive the schema being dropped. */
export const FUNCTIONS = `
  CREATE OR REPLACE FUNCTION pg_catalog.rowcraft_shuffle(seed integer) RETURNS float8 LANGUAGE sql VOLATILE AS 'SELECT random()';
  CREATE OR REPLACE FUNCTION pg_catalog.rowcraft_step(most integer) RETURNS boolean LANGUAGE plpgsql VOLATILE AS $$
    DECLARE steps integer := coalesce(nullif(current_setting('rowcraft.steps', true), ''), '0')::integer + 1;
    BEGIN
      IF steps > least(most, ${MAX_STEPS}) THEN RAISE SQLSTATE '${STEP_GUARD_CODE}'; END IF;
      RETURN set_config('rowcraft.steps', steps::text, true) IS NOT NULL;
    END $$;
  CREATE OR REPLACE FUNCTION pg_catalog.rowcraft_failing(statements text[]) RETURNS SETOF integer LANGUAGE plpgsql AS $$
    BEGIN
      FOR nth IN 1 .. cardinality(statements) LOOP
        BEGIN EXECUTE statements[nth];
        EXCEPTION WHEN OTHERS THEN RETURN NEXT nth - 1;
        END;
      END LOOP;
    END $$`;

const PUBLIC_BYTES = `SELECT coalesce(sum(pg_relation_size(oid)), 0)::bigint FROM pg_class WHERE relnamespace = 'public'::regnamespace`;
const LARGE_BYTES = 4_000_000;

const NEW_SESSION = ['SET SESSION AUTHORIZATION postgres', 'DISCARD ALL', 'SELECT setseed(0.5)'];
const NEW_SCHEMA =
  'DROP SCHEMA public CASCADE; CREATE SCHEMA public AUTHORIZATION pg_database_owner; GRANT USAGE ON SCHEMA public TO PUBLIC';

/**
 * PGlite has one database and one connection, so open databases take turns. A dataset lives in
 * `public` and is loaded again only when a statement may have changed it; a scratch has a schema of its own.
 */
export class Server {
  private instance: Instance;
  private readonly files: PostgresFiles;
  private readonly hold: (snapshot: Blob) => Blob;
  private readonly empty: Blob;
  /** Starting again from a snapshot is quicker than generating a large dataset again. */
  private large: { script: string; snapshot: Blob } | undefined;
  /** The script that filled `public`, and what it takes to undo that script itself. */
  private loaded: { script: string; damage: Damage } | undefined;
  private damage: Damage = DAMAGE.none;
  /** Who has used `public` since it was clean, and whose search path is set. */
  private tenant: object | undefined;
  private speaker: object | undefined;

  private constructor(instance: Instance, { files, hold = (blob): Blob => blob }: PostgresSource, snapshot: Blob) {
    this.instance = instance;
    this.files = files;
    this.hold = hold;
    this.empty = hold(snapshot);
    instance.runScript(FUNCTIONS);
  }

  static async start(source: PostgresSource): Promise<Server> {
    const { instance, snapshot } = await startEmpty(source);
    return new Server(instance, source, snapshot);
  }

  private async restart(snapshot: Blob): Promise<void> {
    await this.instance.close();
    this.instance = await Instance.start(this.files, snapshot);
    this.instance.runScript(FUNCTIONS);
  }

  private newSession(): void {
    this.instance.rollBack();
    for (const statement of NEW_SESSION) this.instance.runScript(statement);
    this.tenant = this.speaker = undefined;
  }

  /** Undoes what was done to `public`, which may take a new instance, and runs the script there. */
  private async reload(script: string): Promise<void> {
    const isSpoilt = this.instance.isBroken || Math.max(this.damage, this.loaded?.damage ?? 0) === DAMAGE.instance;
    this.loaded = undefined;
    if (this.large?.script === script) return this.restart(this.large.snapshot);
    if (isSpoilt) await this.restart(this.empty);
    this.newSession();
    this.instance.runScript(`${NEW_SCHEMA}; ${script}`);
    const [[bytes] = []] = this.instance.runScript(PUBLIC_BYTES);
    if (Number(bytes) < LARGE_BYTES) return;
    // On a server, autovacuum would have done this, and index-only scans need it. The checkpoint spares a replay of the log.
    for (const statement of ['VACUUM', 'CHECKPOINT']) this.instance.runScript(statement);
    this.large = { script, snapshot: this.hold(await this.instance.snapshot()) };
  }

  /** Makes `public` hold just what the script makes. */
  async load(script: string): Promise<void> {
    stopCharging();
    if (this.instance.isBroken || this.damage > DAMAGE.none || this.loaded?.script !== script) {
      await this.reload(script);
      this.loaded = { script, damage: damageOf(script) };
      this.damage = DAMAGE.none;
    }
    this.newSession();
  }

  /** The instance, with the dataset as `user` left it. `statement` is about to be run there. */
  async forDataset(user: object, script: string, statement = ''): Promise<Instance> {
    if (this.tenant !== user) await this.load(script);
    else if (this.speaker !== user) this.instance.runScript('SET search_path = public');
    this.tenant = this.speaker = user;
    // A dataset's own functions could write from inside any query.
    const least = this.loaded?.damage === DAMAGE.instance ? DAMAGE.schema : DAMAGE.none;
    this.damage = Math.max(this.damage, least, damageOf(statement)) as Damage;
    return this.instance;
  }

  /** The instance, with `schema` first on its search path. Types from extensions are in `public`. */
  forScratch(user: object, schema: string): Instance {
    if (this.speaker !== user) this.instance.runScript(`SET search_path = ${schema}, public`);
    this.speaker = user;
    return this.instance;
  }
}
