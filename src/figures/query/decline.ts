/** A figure cannot show this query. The message is a sentence for the reader, in which `backticks` mark code. */
export class Declined extends Error {}

export function decline(reason: string): never {
  throw new Declined(reason);
}

/** Every picture that is put together from parts is held to the engine's own result. */
export function requireAgreement(agrees: boolean): void {
  if (agrees) return;
  decline(
    'Taken apart, this query gave other rows than it gives whole, so a picture of it would mislead. That can happen when the result depends on the order of rows that tie.',
  );
}
