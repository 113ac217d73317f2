/** How long `close()` lets running requests go on, in milliseconds. */
export const GRACE_PERIOD = 2000

/** Waits for `work`, but no longer than `period`. It leaves no timer behind. */
export async function withinGrace(period: number, work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined
  await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve, period)))])
  clearTimeout(timer)
}
