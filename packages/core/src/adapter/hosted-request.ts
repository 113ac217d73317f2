import { VarsRequest } from '../request/request.ts'
import type { Draft } from '../response/draft.ts'
import type { Host } from './host.ts'

/** A request on a real host, which has a response of its own that a handler may use. */
export class HostedRequest extends VarsRequest {
  /** The same object as `reader`, typed as the whole host. */
  readonly #host: Host<unknown, unknown>
  readonly #draft: Draft
  readonly #route: string | undefined

  constructor(host: Host<never, unknown>, native: unknown, draft: Draft, route?: string) {
    super(host, native)
    this.#host = host as Host<unknown, unknown>
    this.#draft = draft
    this.#route = route
  }

  override get route(): string | undefined {
    return this.#route
  }

  override get native(): unknown {
    if (!this.#host.lend) return this.source
    const hostAnswer = this.#draft.expectHostAnswer()
    hostAnswer.loan ??= this.#host.lend(this.source, () => this.#draft.handOver())
    return hostAnswer.loan.native
  }

  get filtersJson(): boolean {
    return this.#host.filtersJson?.(this.source) ?? false
  }

  get mayBeHttp2(): boolean {
    return this.#host.mayBeHttp2?.(this.source) ?? false
  }

  get takesResponse(): boolean {
    return this.#host.sendResponse !== undefined
  }
}
