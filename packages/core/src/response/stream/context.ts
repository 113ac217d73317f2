/** Runs a task in the asynchronous context in which the runner was made. */
export type Runner = <Value>(task: () => Value | Promise<Value>) => Promise<Value>

/**
 * A stream is read on the host's time, outside any `AsyncLocalStorage` that middleware entered. A
 * promise's callback keeps the context in which it was attached, and needs no `node:` import.
 */
export function captureContext(): Runner {
  const tasks: (() => void)[] = []
  let wake: () => void
  function wait(): void {
    new Promise<void>((resolve) => {
      wake = resolve
    }).then(() => {
      wait()
      for (const task of tasks.splice(0)) task()
    })
  }
  wait()
  return (task) =>
    new Promise((resolve, reject) => {
      tasks.push(() => (async () => task())().then(resolve, reject))
      wake()
    })
}
