/** For each `closing` signal, what to do when it aborts. Node warns of a signal with many listeners. */
const waiting = new WeakMap<AbortSignal, Set<() => void>>()

/** Calls `listener` when the app shuts down, or at once if it has, unless `done` settles first. */
export function onClosing(signal: AbortSignal, listener: () => void, done: Promise<unknown>): void {
  if (signal.aborted) {
    listener()
    return
  }
  const listeners = waiting.get(signal) ?? new Set()
  if (!waiting.has(signal)) {
    waiting.set(signal, listeners)
    signal.addEventListener('abort', () => {
      for (const each of listeners) each()
    })
  }
  listeners.add(listener)
  const forget = () => listeners.delete(listener)
  done.then(forget, forget)
}
