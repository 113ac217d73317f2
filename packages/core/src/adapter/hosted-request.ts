import { VarsRequest } from '../request/request.ts'
import type { Ending } from '../response/ending.ts'
import type { Host } from './host.ts'

/** A request on a real host, which has a response of its own that a handler may use. */
export class HostedRequest extends VarsRequest {
  declare readonly reader: Host<unknown, unknown>
  readonly #ending: Ending
  readonly #route: string | undefined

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
