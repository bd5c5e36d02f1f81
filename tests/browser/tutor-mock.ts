import type { Page } from '@playwright/test';
import type { Finding, Steps } from '../../src/core/tutoring.ts';

/** `endless` never returns, as a statement that does not end. */
type Reply = (Steps & { findings?: Finding[] }) | 'endless';

export const isTutorJobs = (code: string) => / as findings\b/.test(code) && / as steps\b/.test(code);

/** Puts fixed replies, by answer, in place of the worker's searches. Any other answer gets nothing. */
export async function mockTutor(page: Page, replies: Record<string, Reply>) {
  const body = `
    const replies = ${JSON.stringify(replies)};
    export async function steps(_, { answer }) {
      while (replies[answer] === 'endless');
      return replies[answer] ?? { steps: [] };
    }
    export const findings = async (_, { answer }) => replies[answer]?.findings ?? [];`;
  await page.context().route(/\/jobs-[^/]*\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill(isTutorJobs(await response.text()) ? { contentType: 'text/javascript', body } : { response });
  });
}

/** A step at the last `old` in `answer`, or at its end. */
export function stepAt(answer: string, old: string, fix: string, says: string) {
  const from = answer.lastIndexOf(old);
  return { from, to: from + old.length, fix, says, mistake: null };
}
