import type { ServerResponse } from 'node:http'
import { follow } from '../base/maybe-async.ts'
import type { Host } from './host.ts'
import { abortOnClose, hangUp, tellTestingKit, untilSent } from './node/connection.ts'

/**
 * The members that watch the connection, for a host with `Request` and `Response`. `envOf` gives
 * what came with the request. On Node's server, that holds Node's response as `outgoing`.
 * `contextsOf` lists the objects in which the runtime may have put a `waitUntil`.
 */
export function webConnection<Native>(
  requestOf: (native: Native) => Request,
  envOf: (native: Native) => unknown,
  contextsOf: (native: Native) => unknown[],
): Pick<Host<Native, unknown>, 'signal' | 'untilSent' | 'hangUp' | 'waitUntil'> {
  function responseOf(native: Native): ServerResponse | undefined {
    const { outgoing } = Object(envOf(native))
    return outgoing?.once ? outgoing : undefined
  }
  return {
    signal(native) {
      const [{ signal }, res] = [requestOf(native), responseOf(native)]
      // @hono/node-server 1 misses a client that left before the signal was read.
      return res ? abortOnClose(res, follow(signal)) : signal
    },
    untilSent(native, isStream) {
      const res = responseOf(native)
      if (res) return untilSent(res)
      // Only Node says when a response has gone. Other runtimes have it by the next timer.
      return isStream ? undefined : new Promise((resolve) => setTimeout(resolve))
    },
    waitUntil(native, work) {
      tellTestingKit(responseOf(native), work)
      // Next.js and Vercel keep theirs in a global.
      const ambient = ['@next', '@vercel'].map((maker) =>
        Object(globalThis)[Symbol.for(`${maker}/request-context`)]?.get?.(),
      )
      const contexts = [...contextsOf(native), ...ambient].map(Object)
      contexts.find(({ waitUntil }) => typeof waitUntil === 'function')?.waitUntil(work)
    },
    hangUp(native) {
      const res = responseOf(native)
      if (res) hangUp(res)
    },
  }
}
