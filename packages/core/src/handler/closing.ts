import type { StreamBody } from '../response/stream/stream-body.ts'

/** For each `closing` signal, what to do when it aborts. Node warns of a signal with many listeners. */
const waiting = new WeakMap<AbortSignal, Set<() => void>>()

/** Ends an event stream and closes its connection when the app shuts down, or at once if it has. */
export function endOnClosing(signal: AbortSignal, stream: StreamBody, hangUp: () => void): void {
  function listener(): void {
    stream.end()
    hangUp()
  }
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
  stream.finished.then(forget, forget)
}
