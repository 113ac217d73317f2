import { check } from '../base/check.ts'
import type {
  SeesOptions,
  SeesSchema,
  UnlessOptions,
  UnlessSchema,
  Wants,
} from '../vars/read/compiler-messages.ts'
import type { InferVars, OneBody, VarsSchema } from '../vars/read/types.ts'
import { define } from './define.ts'
import { createLife } from './life.ts'
import type { Options } from './options.ts'
import type { Endpoint, Handler } from './types.ts'

/** `unknown` if the handler can take every var as text. Otherwise a sentence, which the compiler prints. */
type TextOnly<Vars> = { [Name in keyof Vars]: string } extends Vars
  ? unknown
  : 'This handler wants vars that are not plain text, so withVars needs a schema that gives them'

/** The two forms of `withVars`. `Result` is the framework's own type of handler. */
export interface WithVars<Result, HostOptions = Options> {
  /**
   * Makes a handler for the framework's router. The vars are the router's params, as text.
   *
   * @example
   * app.get('/hello/:name', withVars((req, res, { name }) => res.json({ hello: name })))
   */
  <Vars = Record<string, string>, Seen = unknown>(
    handler: Handler<Vars> & NoInfer<TextOnly<Vars>> & SeesSchema<Seen>,
    options?: HostOptions,
    ...none: UnlessSchema<Seen>
  ): Result
  /**
   * Makes a handler for the framework's router. The vars are parsed by `schema`. If one fails, the
   * response is a problem document: a 400, or a 422 for the body.
   *
   * @example
   * app.get('/users/:id', withVars({ id: param.int() }, (req, res, { id }) => res.json({ id })))
   */
  <Schema extends VarsSchema & OneBody<Schema>, Wanted = unknown, Seen = unknown>(
    schema: Schema,
    handler: Wants<Wanted, NoInfer<InferVars<Schema>>> &
      Handler<NoInfer<InferVars<Schema>>> &
      SeesOptions<Seen>,
    options?: HostOptions,
    ...none: UnlessOptions<Seen>
  ): Result
}

/** Applies a schema and middleware to a handler. Adapters export a `withVars` of their own. */
export const withVars: WithVars<Endpoint> = (...args: unknown[]) => {
  const definition = define(args)
  check(
    !definition.options.inherit,
    `Core's withVars cannot take "inherit": give it to the adapter's withVars or mount, or to route`,
  )
  return createLife<void>(definition)
}
