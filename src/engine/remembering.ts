import type { Database } from './engine.ts';

const QUERY_METHODS: PropertyKey[] = ['execute', 'executeInOtherOrder'] satisfies (keyof Database)[];

/** The same database, but it runs each query once. Use it only while the data is as it was at first. */
export function remembering(database: Database): Database {
  const answers = new Map<string, unknown>();
  return new Proxy(database, {
    get(target, name): unknown {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function') return member;
      if (!QUERY_METHODS.includes(name)) return member.bind(target);
      return (...given: unknown[]): unknown => {
        const key = JSON.stringify([name, given]);
        if (!answers.has(key)) answers.set(key, member.apply(target, given));
        return answers.get(key);
      };
    },
  });
}
