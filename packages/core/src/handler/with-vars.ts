import type { SeesSchema, UnlessSchema, Wants } from '../vars/read/compiler-messages.ts'
import type { InferVars, OneBody, VarsSchema } from '../vars/read/types.ts'
import { define } from './define.ts'
import { createLife } from './life.ts'
import type { Options } from './options.ts'
import type { Endpoint, Handler } from './types.ts'

type TextOnly<Vars> = { [Name in keyof Vars]: string } extends Vars
  ? unknown
  : 'This handler wants vars that are not plain text, so withVars needs a schema that gives them'

/** The two forms of `withVars`, giving a host's own handler type. */
export interface WithVars<Result, HostOptions = Options> {
  /** The vars are the router's params, as text. */
  <Vars = Record<string, string>, Seen = unknown>(
    handler: Handler<Vars> & NoInfer<TextOnly<Vars>> & SeesSchema<Seen>,
    options?: HostOptions,
    ...none: UnlessSchema<Seen>
  ): Result
  /** The vars are parsed by `schema`. If one fails, the answer is a 400 problem document. */
  <Schema extends VarsSchema & OneBody<Schema>, Wanted = unknown>(
    schema: Schema,
    handler: Wants<Wanted, NoInfer<InferVars<Schema>>> & Handler<NoInfer<InferVars<Schema>>>,
    options?: HostOptions,
  ): Result
}

/** Applies a schema and middleware to a handler. Adapters export a `withVars` of their own. */
export const withVars: WithVars<Endpoint> = (...args: unknown[]) => createLife<void>(define(args))
