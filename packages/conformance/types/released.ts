// Code written against an earlier release, which must go on compiling.
import Router from '@koa/router'
import {
  type Errors,
  from,
  group,
  type InvalidStatus,
  param,
  type Route,
  type RouteOf,
  route,
  type StandardSchemaV1,
  withVars,
} from '@withvars/core'
import { type PlannedRoute, planRoutes } from '@withvars/core/adapter'
import { mount as onExpress } from '@withvars/express'
import { mount as onFastify } from '@withvars/fastify'
import { mount as onHono } from '@withvars/hono'
import { mount as onKoa } from '@withvars/koa'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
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

// The keys of a route's responses are numbers.
type Status = keyof NonNullable<Route['options']['responses']>
expectTypeOf<Status>().toEqualTypeOf<number>()
export const titleOf = (titles: Record<number, string>, status: Status) => titles[status]

// A route's options fit any mount, in a program that has several adapters.
onExpress(express(), [bare], bare.options)
onKoa(new Router(), [bare], bare.options)
onHono(new Hono(), [long], long.options)
onFastify(Fastify(), [long], long.options)

// A function may pass its arguments on.
const api = group()
export const forward = (...args: Parameters<typeof withVars>) => withVars(...args)
expectTypeOf<Parameters<typeof route>>().not.toBeNever()
expectTypeOf<Parameters<typeof api.route>>().not.toBeNever()

// A status that is not a literal type picks no schema.
declare const status: number
route('GET /', (_req, res) => res.status(status).json({ error: 'No' }), {
  responses: { 200: User },
})
api.route('GET /', (_req, res) => res.status(status).json({ error: 'No' }), {
  responses: { 200: User },
})

// A list's item may be named.
const int = param.int()
param.list<typeof int>(int, { separator: ',' })

// A list may be assigned where one with another separator was inferred.
export let ids = param.list(int, { separator: ',' })
ids = param.list(int, { separator: '|' })
ids = param.list(int)
export let inHeader = from.header(param.list(int, { separator: ',' }))
inHeader = from.header(param.list(int, { separator: '|' }))
export let listed = route('GET /:ids', { ids: param.list(int, { separator: ',' }) }, ok)
listed = route('GET /:ids', { ids: param.list(int, { separator: '|' }) }, ok)

// An adapter may add to the planned routes.
export function planWith(
  own: Pick<PlannedRoute<unknown>, 'method' | 'pattern' | 'segments' | 'bind'>,
) {
  planRoutes({}, []).push(own)
}

// A route that declares no responses fits a contract that spells out the widest types.
export const spelt: RouteOf<{
  pattern: 'GET /:id'
  schema: { id: typeof int }
  responses: Readonly<Record<number, StandardSchemaV1 | null>>
  errors: Errors
  invalidStatus: InvalidStatus
  openapi: object | false
}> = route('GET /:id', { id: int }, ok)
