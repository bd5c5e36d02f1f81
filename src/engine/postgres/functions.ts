import { STEP_GUARD_CODE } from './wire.ts';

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
