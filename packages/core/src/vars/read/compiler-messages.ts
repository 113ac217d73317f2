// Types that change only what the compiler says about a wrong call, never which calls are right.
//
// `withVars`, `route` and `from.request` each have two overloads: one with a schema and one without.
// When a call fits neither, the compiler prints the errors of both, which buries the cause. But it
// leaves out an overload whose number of parameters is wrong. So each overload looks for a sign that
// the other was meant, and on finding one it asks for more arguments than any call has.
import type { VarsRequest } from '../../request/request.ts'

// `[Seen] extends [symbol]` is false for every real call, so the types below add no demand on an
// argument. The compiler infers from both branches all the same, which is what they are for.

type HasSchema<Seen> = { '~standard': { version: Seen } }

/** Infers `Seen` as `1`, the version of Standard Schema, if the argument is a schema or a record of them. */
export type SeesSchema<Seen> = [Seen] extends [symbol]
  ? HasSchema<Seen> | Record<string, HasSchema<Seen>>
  : unknown

/**
 * Infers `Seen` as `number` if the argument is an options object with `use` or `guards`. It asks
 * nothing when `Seen` is `any`, and so also fits `string`, as it is in `Parameters<typeof withVars>`.
 */
export type SeesOptions<Seen> = [Seen] extends [symbol]
  ? [Seen] extends [string]
    ? unknown
    : { use: { length: Seen }; guards: { length: Seen } }
  : unknown

/** A rest parameter that is empty, unless `Seen` was inferred. Then it rules its overload out. */
type UnlessSeen<Seen> = 1 extends Seen ? (unknown extends Seen ? [] : [never, never]) : []

/** Rules out the overload that has no schema, if `SeesSchema` found one in the handler's place. */
export type UnlessSchema<Seen> = UnlessSeen<Seen>

/** Rules out the overload that has a schema, if `SeesOptions` found options in the handler's place. */
export type UnlessOptions<Seen> = UnlessSeen<Seen>

/** A sentence for each var that the handler requires and is not given. */
type Lacking<Wanted, Given> = {
  [Name in Exclude<keyof Wanted, keyof Given> & string]: undefined extends Wanted[Name]
    ? never
    : `The handler wants the var '${Name}', but is not given it. Add it to the schema, or rename it`
}[Exclude<keyof Wanted, keyof Given> & string]

/**
 * Infers `Wanted` from the handler's third parameter, and refuses no handler itself. When the handler
 * is refused for a var that it is not given, the expected type in the error starts with that sentence.
 */
export type Wants<Wanted, Given> = { mistake?: Lacking<NoInfer<Wanted>, Given> } & ([
  Wanted,
] extends [symbol]
  ? (req: VarsRequest, res: never, vars: Wanted) => void
  : unknown)
