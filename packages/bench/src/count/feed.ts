// Runs in the process whose instructions are counted. It feeds requests to a real server, one after
// another and with no socket, so that a run repeats.
import { deepStrictEqual } from 'node:assert'
import { readSync, writeSync } from 'node:fs'
import { getPriority } from 'node:os'
import { Duplex } from 'node:stream'
import type { Entry } from '../contestants/shared.ts'
import { type Work, type WorkName, works } from '../work.ts'

export interface Plan {
  work: WorkName
  name: string
  /** The number of requests that are served before any is counted. */
  warmUp: number
  batches: number
  batchSize: number
}

/** A connection that sends its next request when a response has ended. */
class Client extends Duplex {
  #text = ''
  #lastLength = -1
  #onResponse = (_text: string): void => {}

  override _read(): void {}

  override _writev(chunks: { chunk: string | Buffer }[], done: () => void): void {
    for (const { chunk } of chunks) this.#text += chunk
    done()
    // This file's instructions are counted too, so it parses only a response of a new length.
    if (this.#text.length !== this.#lastLength && !isWhole(this.#text)) return
    this.#lastLength = this.#text.length
    // The server finishes with this request before the next one arrives, as it does on a socket.
    setImmediate(this.#onResponse, this.#text)
    this.#text = ''
  }

  /** Gives the last response, or the first that is not right. */
  send(bytes: Buffer, times = 1, isRight?: (text: string) => boolean): Promise<string> {
    let left = times
    return new Promise((resolve) => {
      this.#onResponse = (text) => {
        if (--left > 0 && isRight?.(text)) this.push(bytes)
        else resolve(text)
      }
      this.push(bytes)
    })
  }
}

function encode({ path, body }: Work['bad']): Buffer {
  const start = `${body ? 'POST' : 'GET'} ${path} HTTP/1.1\r\nhost: localhost\r\n`
  const type = body ? `content-type: application/json\r\ncontent-length: ${body.length}\r\n` : ''
  return Buffer.from(`${start}${type}\r\n${body ?? ''}`)
}

/** Every work is in ASCII, so a length in bytes is one in characters. */
function isWhole(text: string): boolean {
  const length = /content-length: (\d+)/i.exec(text)?.[1]
  if (!length) return text.endsWith('\r\n0\r\n\r\n')
  return text.length === text.indexOf('\r\n\r\n') + 4 + Number(length)
}

const statusOf = (text: string) => Number(text.split(' ', 2)[1])
const bodyOf = (text: string) => text.slice(text.indexOf('\r\n\r\n') + 4)
const withoutChunkSizes = (body: string) => body.replace(/(^|\r\n)[\da-f]+\r\n/g, '')

/** Asks the parent process to switch the counting, and waits until it has. */
function askParent(state: 'on' | 'off'): void {
  writeSync(1, `${state}\n`)
  readSync(0, Buffer.alloc(1))
}

/** Throws if any response is wrong. */
export async function feed(
  entry: Entry<unknown>,
  plan: Plan,
  setCounting: typeof askParent = askParent,
): Promise<void> {
  const work = works[plan.work]
  const wrong = `${plan.name} gave a wrong response to "${plan.work}"`
  const server = await entry.create((app) => entry.contestants[plan.work]?.[plan.name]?.(app))
  const client = new Client({ decodeStrings: false })
  server.emit('connection', client)

  const request = encode(work)
  const first = await client.send(request)
  const body = bodyOf(first)
  deepStrictEqual(statusOf(first), 200, `${wrong}:\n${first}`)
  deepStrictEqual(JSON.parse(withoutChunkSizes(body)), work.answer, `${wrong}:\n${first}`)

  const isRight = (text: string) =>
    text.length === first.length && text.slice(-body.length) === body
  async function repeat(times: number): Promise<void> {
    const last = await client.send(request, times, isRight)
    if (!isRight(last)) throw new Error(`${wrong}:\n${last}`)
  }
  await repeat(plan.warmUp)
  setCounting('on')
  for (let batch = 0; batch < plan.batches; batch++) {
    await repeat(plan.batchSize)
    // Callgrind writes out its counts at each call of this, which nothing else here uses.
    getPriority()
  }
  setCounting('off')

  // This comes last, so that the compiler has seen only the work that is counted.
  const refusal = await client.send(encode(work.bad))
  deepStrictEqual(statusOf(refusal), work.bad.status ?? 400, `${wrong}:\n${refusal}`)
}
