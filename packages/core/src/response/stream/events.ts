// Server-sent events, as the HTML standard defines them.
import { check } from '../../base/check.ts'
import { toJson } from '../../base/encode.ts'
import { ignore } from '../../base/maybe-async.ts'
import type { Opened } from './source.ts'

export interface ServerEvent<Data = unknown> {
  /** A string is sent as text, and anything else as JSON. */
  data: Data
  event?: string | undefined
  id?: string | number | undefined
  /** How long a client waits before it reconnects, in milliseconds. */
  retry?: number | undefined
}

/** Gives the text of each event, and a comment after `heartbeat` milliseconds of silence. */
export function toEventText(events: Opened<ServerEvent>, heartbeat: number): Opened<string> {
  /** The read that is under way. It outlives any number of heartbeats. */
  let asked: ReturnType<typeof events.read> | undefined
  let isReady = false
  let wake = ignore

  function onReady(): void {
    isReady = true
    wake()
  }

  async function read() {
    if (!asked) {
      asked = events.read()
      asked.then(onReady, onReady)
    }
    if (!isReady) {
      let timer: ReturnType<typeof setTimeout> | undefined
      await new Promise<void>((resolve) => {
        wake = resolve
        // A longer delay than a timer can hold would fire at once.
        if (heartbeat > 0 && heartbeat < 2 ** 31) timer = setTimeout(resolve, heartbeat)
      })
      clearTimeout(timer)
    }
    if (!isReady) return { value: ':\n\n' }
    const { done, value } = await asked
    asked = undefined
    isReady = false
    return done ? { done } : { value: write(value) }
  }

  function release(): Promise<unknown> {
    onReady()
    return events.release()
  }
  return { read, release }
}

function write(given: ServerEvent | undefined): string {
  check(typeof given === 'object' && given, 'An event must be an object, such as { data }')
  const { data, event, id, retry } = given
  check(
    retry === undefined || /^\d+$/.test(`${retry}`),
    `An event's retry must be whole milliseconds`,
  )
  let text = ''
  for (const [name, value] of Object.entries({ event, id, retry })) {
    if (value === undefined) continue
    check(!/[\r\n\0]/.test(`${value}`), `An event's "${name}" cannot hold a line break or NUL`)
    text += `${name}: ${value}\n`
  }
  if (data === undefined) return `${text}\n`
  const lines = typeof data === 'string' ? data : toJson(data)
  return `${text}data: ${lines.replace(/\r\n?|\n/g, '\ndata: ')}\n\n`
}
