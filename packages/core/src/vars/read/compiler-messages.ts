// `withVars`, `route` and `from.request` have a form with a schema and one without. If both fail, the compiler lists
// both, and the wrong one first. These types make it report one form, and lead with the cause.
import type { VarsRequest } from '../../request/request.ts'

type HasSchema<Seen> = { '~standard': { version: Seen } }

/** `unknown`, but `Seen` is inferred if the argument is a schema or a record of them. */
export type SeesSchema<Seen> = [Seen] extends [symbol]
  ? HasSchema<Seen> | Record<string, HasSchema<Seen>>
  : unknown

/** Last parameters that no call has if a schema was seen. The compiler then passes over this form. */
export type UnlessSchema<Seen> = 1 extends Seen ? (unknown extends Seen ? [] : [never, never]) : []

type Lacking<Wanted, Given> = {
  [Name in Exclude<keyof Wanted, keyof Given> & string]: undefined extends Wanted[Name]
    ? never
    : `The handler wants the var '${Name}', but is not given it. Add it to the schema, or rename it`
}[Exclude<keyof Wanted, keyof Given> & string]

/** Any handler fits it. It puts a sentence first in the error for one that wants another var. */
export type Wants<Wanted, Given> = { mistake?: Lacking<NoInfer<Wanted>, Given> } & ([
  Wanted,
] extends [symbol]
  ? (req: VarsRequest, res: never, vars: Wanted) => void
  : unknown)
