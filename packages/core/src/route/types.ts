import type { VarsRequest } from '../request/request.ts'
import type { Flat, InferVars } from '../vars/read/types.ts'
import type { PathVars } from './path-types.ts'
import type { ResponseFor } from './typed-response.ts'

/** A pattern's vars, with the schema's types in place of text. */
export type RouteVars<Pattern, Schema> = Flat<
  InferVars<Schema> & Omit<PathVars<Pattern>, keyof InferVars<Schema>>
>

/** It returns `void`, since `unknown` would make a route that calls its own `url()` circular. */
export type RouteHandler<Vars, Declared, Strict> = (
  req: VarsRequest,
  res: ResponseFor<Declared, Strict>,
  vars: Vars,
) => void
