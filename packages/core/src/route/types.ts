import type { VarsRequest } from '../request/request.ts'
import type { Flat, InferVars } from '../vars/read/types.ts'
import type { PathVars } from './path-types.ts'
import type { ResponseFor } from './typed-response.ts'

/** A pattern's vars, with the schema's types in place of text. */
export type RouteVars<Pattern, Schema> = Flat<
  InferVars<Schema> & Omit<PathVars<Pattern>, keyof InferVars<Schema>>
>

/**
 * A route's handler. It returns `void` so that the compiler need not work out what the function returns.
 * With `unknown` it would, and a handler that calls its own route's `url()` would have a circular type.
 */
export type RouteHandler<Vars, Declared, Strict> = (
  req: VarsRequest,
  res: ResponseFor<Declared, Strict>,
  vars: Vars,
) => void
