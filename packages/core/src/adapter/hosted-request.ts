import { check } from '../base/check.ts'
import { follow } from '../base/maybe-async.ts'
import { VarsRequest } from '../request/request.ts'
import type { Ending } from '../response/ending.ts'
import type { Host } from './host.ts'

/** A request on a real host, which has a response of its own that a handler may use. */
export class HostedRequest extends VarsRequest {
  declare readonly reader: Host<unknown, unknown>
  readonly #ending: Ending
  readonly #route: string | undefined
  #controller: AbortController | undefined

  constructor(host: Host<never, unknown>, native: unknown, ending: Ending, route?: string) {
    super(host, native)
    this.#ending = ending
    this.#route = route
  }

  override get route(): string | undefined {
    return this.#route
  }

  override get native(): unknown {
    const lend = this.reader.lend?.bind(this.reader, this.hostObjects)
    return lend ? this.#ending.borrow(lend) : this.hostObjects
  }

  override get signal(): AbortSignal {
    this.#controller ??= follow(super.signal)
    return this.#controller.signal
  }

  abort(): void {
    this.#controller?.abort()
  }

  untilSent(): Promise<void> | undefined {
    return this.reader.untilSent?.(this.hostObjects, true)
  }

  /** Only a request under `inherit` has one. A missing member would be looked for in the slow proxy below. */
  inherited(_rules: never): unknown {
    return undefined
  }

  get filtersJson(): boolean {
    return this.reader.filtersJson?.(this.hostObjects) ?? false
  }

  get mayBeHttp2(): boolean {
    return this.reader.mayBeHttp2?.(this.hostObjects) ?? false
  }

  get takesResponse(): boolean {
    return this.reader.sendResponse !== undefined
  }
}

const OF_FRAMEWORK: readonly unknown[] = ['user', 'session', 'auth', 'body']

/**
 * A guard that was written for the framework's request would find no `req.user` on ours, and might
 * let everyone in. So that read throws, unless the app has put a value of its own on our `req`.
 * Getters would not do: they make `'user' in req` true. Only a name that `req` lacks gets this far.
 */
Object.setPrototypeOf(
  VarsRequest.prototype,
  new Proxy(
    {},
    {
      get(target, name: string, req: Partial<HostedRequest>) {
        if (!OF_FRAMEWORK.includes(name)) return Reflect.get(target, name, req)
        const fix = name === 'body' ? 'from.json()' : 'req.native'
        check(
          (req.reader?.appValue?.(req.hostObjects, name) ?? null) === null,
          `req.${name} is on the framework's request, not withvars'. Read it with ${fix}. ` +
            'Framework middleware goes in "before", not "use"',
        )
      },
    },
  ),
)
