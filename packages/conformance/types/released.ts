// Code written against an earlier release, which must go on compiling.
import { group, type Route, route, type StandardSchemaV1 } from '@withvars/core'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const User = z.object({ name: z.string() })
const ok = () => {}

// Each of a route's responses is a schema or null.
const bare = route('GET /', ok, { responses: { 200: User } })
const long = group().route('GET /', ok, { responses: { 200: { content: { 'text/csv': null } } } })
bare.options.responses?.[200]?.['~standard'].validate({})
long.options.responses?.[200]?.['~standard'].validate({})
expectTypeOf(long.options.responses?.[200]?.['~long']?.description).toEqualTypeOf<
  string | undefined
>()

export function schemasOf({ options }: Route): Record<number, StandardSchemaV1 | null> {
  for (const schema of Object.values(options.responses ?? {})) schema?.['~standard'].validate({})
  return options.responses ?? {}
}

export const withMore = (given: Route, more: Record<number, StandardSchemaV1 | null>): Route => ({
  ...given,
  options: { ...given.options, responses: { ...given.options.responses, ...more, 404: User } },
})

route('GET /copy', ok, bare.options)
