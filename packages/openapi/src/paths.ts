import type { Options, Route } from '@withvars/core'
import { originOf, planRoutes, type Segment } from '@withvars/core/adapter'
import type { Mounted } from './types.ts'

/** One operation's place in the document. A route with an optional segment has two. */
export interface Place extends Pick<Options, 'errors' | 'invalidStatus'> {
  route: Route
  /** Those of `mount`, then the route's. */
  guards: NonNullable<Options['guards']>
  /** For error messages. */
  pattern: string
  /** The key in `paths`, which may have another route's names for the vars. */
  path: string
  /** The route's own name for each var, then the path's. */
  vars: [own: string, shown: string][]
  /** The route's own path, in OpenAPI's syntax. */
  ownPath: string
  /** The optional var that this form of the route lacks. */
  without: string | undefined
}

/** In the order of `routes`. `existing` are the paths that the document already has. */
export function placesOf(routes: readonly Route[], mounted: Mounted, existing: string[]): Place[] {
  checkGuards(mounted.guards)
  const positions = new Map(routes.map((route, position) => [route, position]))
  const planned = planRoutes({}, routes, { prefix: mounted.prefix }).map((each) => ({
    ...each,
    route: each.route as Route,
  }))
  planned.sort((a, b) => (positions.get(a.route) ?? 0) - (positions.get(b.route) ?? 0))

  // OpenAPI forbids two paths that differ only in their vars' names.
  const firstOfShape = new Map(existing.map((path) => [shapeOf(path), path]))
  const taken = new Map<string, string>()
  return planned.map(({ route, pattern, segments }) => {
    const ownPath = `/${segments.map(toTemplate).join('/')}`
    const shape = shapeOf(ownPath)
    const path = firstOfShape.get(shape) ?? ownPath
    firstOfShape.set(shape, path)

    const rival = taken.get(route.method + shape)
    if (rival) {
      throw new TypeError(
        `OpenAPI cannot tell "${pattern}" from "${rival}". Hide one with openapi: false`,
      )
    }
    taken.set(route.method + shape, pattern)

    const [own, shown] = [namesIn(ownPath), namesIn(path)]
    const [, optional] = /:(\w+)\?$/.exec(route.path) ?? []
    const vars = own.map((name, index): [string, string] => [name, shown[index] ?? name])
    const without = optional && own.includes(optional) ? undefined : optional
    const { errors = mounted.errors, invalidStatus = mounted.invalidStatus } = route.options
    const guards = [...(mounted.guards ?? []), ...(route.options.guards ?? [])]
    return { route, guards, pattern, path, vars, ownPath, without, errors, invalidStatus }
  })
}

function checkGuards(guards: Mounted['guards'] = []): void {
  if (Array.isArray(guards) && guards.every((each) => originOf(Object(each))?.in === 'request'))
    return
  throw new TypeError('The option "guards" must be an array of from.request vars')
}

export function shapeOf(path: string): string {
  return path.replace(/{.*?}/g, '{}')
}

export function toTemplate({ kind, text, parts }: Segment): string {
  if (kind === 'literal') return encodeURI(text)
  if (!parts) return `{${text}}`
  return String.raw(
    { raw: parts.literals.map(encodeURI) },
    ...parts.names.map((name) => `{${name}}`),
  )
}

function namesIn(path: string): string[] {
  return path.match(/(?<={).*?(?=})/g) ?? []
}
