import type { Loan } from './loan.ts'

/** An answer that does not go through `res`: a returned `Response`, or one given to the host. */
export class HostAnswer {
  returned: Response | undefined
  loan: Loan | undefined
  /** Hears of an answer on `res` that comes after the host was left to answer. */
  onLateAnswer: (() => void) | undefined

  /** `undefined` if there is no such answer yet. */
  get status(): number | undefined {
    return this.returned?.status ?? this.loan?.status()
  }

  takeBack(): void {
    this.returned?.body?.cancel().catch(() => {})
    this.returned = undefined
    this.loan?.takeBack()
  }
}

/** `instanceof` alone misses a `Response` of another realm. */
export function isResponse(value: unknown): value is Response {
  if (typeof value !== 'object') return false
  return value instanceof Response || Object.prototype.toString.call(value) === '[object Response]'
}
