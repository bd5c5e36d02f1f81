import { byMessage } from './inquiry.ts';
import { shown } from './shown.ts';

/** Errors that come from the state of the session, and not from how the statement is written. */
export const explainSession = byMessage([
  [
    /^permission denied for table (.+)/,
    (_, table) => ({
      explanation: `The current role lacks a privilege that this statement needs on ${shown(table)}. The table’s owner can give it with \`GRANT\`.`,
    }),
  ],
  [
    /^current transaction is aborted/,
    () => ({
      explanation:
        'An earlier statement in this transaction failed, so PostgreSQL refuses the ones after it. End the transaction with `ROLLBACK`, or use `ROLLBACK TO` with a savepoint made before the failure.',
    }),
  ],
  [
    /^no such savepoint: (.+)|^savepoint "(.+)" does not exist/,
    (_, name) => ({
      explanation: `No savepoint called ${shown(name)} is open. One is made with \`SAVEPOINT\`, and is gone once you release it, roll back to an earlier one or end the transaction.`,
    }),
  ],
  [
    /^cannot start a transaction within a transaction/,
    () => ({
      explanation:
        'A transaction is already open, and `BEGIN` does not nest. End it first with `COMMIT` or `ROLLBACK`, or use `SAVEPOINT` to mark a point inside it.',
    }),
  ],
]);
