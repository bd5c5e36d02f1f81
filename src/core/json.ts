/** Undefined for text that is not JSON. No JSON text gives that value. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** `JSON.parse` reads any depth, but writing a value out again takes stack space for each level. */
export const MAX_JSON_DEPTH = 3000;
/** Completes a sentence about a value. */
export const TOO_DEEP = 'is nested more than 3,000 levels deep, which is the limit';

export function isTooDeep(value: unknown): boolean {
  let level = [value];
  for (let depth = 0; depth <= MAX_JSON_DEPTH; depth++) {
    const containers = level.filter((item) => typeof item === 'object' && item !== null);
    if (containers.length === 0) return false;
    level = containers.flatMap((container): unknown[] => Object.values(container));
  }
  return true;
}
