/**
 * Works through items in order, `lanes` at a time. The first failure aborts the rest, and is thrown
 * only when they have all stopped, so that no child process outlives the call.
 *
 * `openLane` is called once for each lane, and gives the function that works on one item.
 */
export async function forEachInLanes<Item>(
  items: readonly Item[],
  { lanes, signal }: { lanes: number; signal?: AbortSignal },
  openLane: (signal: AbortSignal) => (item: Item, index: number) => Promise<void>,
): Promise<void> {
  const failure = new AbortController();
  const stop = AbortSignal.any(signal ? [signal, failure.signal] : [failure.signal]);
  const queue = items.entries();
  await Promise.all(Array.from({ length: Math.min(lanes, items.length) }, async () => {
    try {
      const work = openLane(stop);
      for (const [index, item] of queue) {
        if (stop.aborted) return;
        await work(item, index);
      }
    } catch (error) {
      failure.abort(error);
    }
  }));
  stop.throwIfAborted();
}
