import { z } from '../core/zod.ts';

/** Strict, since a misspelt option would otherwise be ignored with no message. */
export const gradeOptionsSchema = z.strictObject({ steps: z.boolean().optional() });

/** Callers may have no types. Throws a `TypeError` that names each faulty argument of `call`. */
export function checked<Shape extends z.ZodRawShape>(
  call: string,
  shape: Shape,
  given: Record<keyof Shape, unknown>,
): z.infer<z.ZodObject<Shape>> {
  const parsed = z.object(shape).safeParse(given);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  throw new TypeError(`${call} cannot use its arguments (${faults.join('; ')}).`);
}
