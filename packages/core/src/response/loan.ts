/** The host's own response, while a handler has `req.native` and so may answer through it. */
export interface Loan<Result = unknown> {
  /** What `req.native` gives. */
  native: unknown
  /** The status of the answer that the host has been given, if it has one. */
  status(): number | undefined
  /** Whether the host's response was taken, so that an answer may yet come. */
  isHeld(): boolean
  /** A middleware has passed control on: what it took says nothing about the handler. */
  release(): void
  /** Drops the host's answer if that can still be done, and makes a late one harmless. */
  takeBack(): void
  /** Lets the host's answer stand. */
  leave(): Result
  /** Reports an error beside an answer that stands. It must not throw. */
  fail(error: Error): Result
}
