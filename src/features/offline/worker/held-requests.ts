import { worker, type FetchEvent } from './scope.ts';

const held = new Map<FetchEvent, AbortController>();

/** Does the work of answering a request, which `stopRequestsOf` can end. */
export function holding(event: FetchEvent, work: (signal: AbortSignal) => Promise<Response>): Promise<Response> {
  const controller = new AbortController();
  held.set(event, controller);
  return work(controller.signal).finally(() => held.delete(event));
}

/** Ends the requests for a page's data, and for the code of workers. Any that is still wanted is made again. */
export async function stopRequestsOf(pageId: string | undefined): Promise<void> {
  const requests = [...held];
  const pageIds = (await worker.clients.matchAll({ includeUncontrolled: true })).map(({ id }) => id);
  for (const [{ clientId, request }, controller] of requests) {
    const isOwn = clientId === pageId && (request.destination === '' || request.destination === 'worker');
    if (isOwn || !pageIds.includes(clientId)) controller.abort();
  }
}
