import { mapSubschemas, pointerSteps } from '@withvars/core/adapter'
import type { Json } from './walk.ts'

/**
 * A copy that stands alone: each `$ref`, whether to an `$id` or by a pointer, leads into the root's
 * `$defs`. So two schemas that use one `$id` cannot disturb each other, here or in a document.
 * With `keepsNames`, a schema that had an `$id` has the last step of that as its `id`.
 */
export function selfContained(root: Json, shared: readonly Json[], keepsNames = false): Json {
  const byId = new Map<string, Json>()
  /** For each schema, the nearest around it that has an `$id`. Its pointers start there. */
  const homes = new Map<Json, Json>()
  const names = new Map<Json, string>()

  function index(schema: Json, outer: Json): Json {
    const { $id } = schema
    const isHome = typeof $id === 'string' && !$id.startsWith('#')
    const home = isHome ? schema : outer
    if (typeof $id === 'string')
      byId.set(isHome ? $id.replace(/#$/, '') : anchorIn(home, $id), schema)
    homes.set(schema, home)
    return mapSubschemas(schema, (part) => index(part, home))
  }

  function targetOf(ref: string, home: Json): Json {
    const [id = '', fragment = ''] = ref.split('#')
    const beside = `${home.$id}`.replace(/[^/]*$/, id)
    const start = id ? (byId.get(id) ?? byId.get(beside)) : home
    const isAnchor = start && /^[^/]/.test(fragment)
    const target = isAnchor ? byId.get(anchorIn(start, `#${fragment}`)) : follow(start, fragment)
    if (typeof target === 'object' && target) return target as Json
    throw new TypeError(
      `jsonSchema() cannot find the $ref "${ref}". Pass the schema that has this $id, as in { schemas: [User] }`,
    )
  }

  function nameOf(target: Json, ref: string): string {
    const written = ref === '#' ? `${target.$id ?? '__schema0'}` : ref
    const wanted = (written.split(/[/#]/).findLast(Boolean) ?? '').replace(/[^\w.-]/g, '_')
    const taken = new Set(names.values())
    let name = wanted
    for (let count = 2; taken.has(name); count++) name = wanted + count
    return name
  }

  function rewrite(schema: Json): Json {
    const { $id, $schema, $defs, definitions, ...kept } = schema
    const id = keepsNames && typeof $id === 'string' && $id.split(/[/#]/).findLast(Boolean)
    const copy = { ...mapSubschemas(kept, rewrite), ...(id && { id }) }
    if (typeof schema.$ref !== 'string') return copy
    const target = targetOf(schema.$ref, homes.get(schema) ?? root)
    if (!names.has(target)) names.set(target, nameOf(target, schema.$ref))
    return { ...copy, $ref: `#/$defs/${names.get(target)}` }
  }

  for (const schema of [...shared, root]) index(schema, schema)
  const result = rewrite(root)
  const $defs: Json = {}
  // The loop also reaches the targets that `rewrite` adds.
  for (const [target, name] of names) $defs[name] = rewrite(target)
  return names.size > 0 ? { ...result, $defs } : result
}

/** Where a `$ref` leads, in a schema that `selfContained` made. */
export function targetIn(root: Json, ref: unknown): Json | undefined {
  return typeof ref === 'string' ? Object(root.$defs)[ref.slice('#/$defs/'.length)] : undefined
}

function anchorIn(home: Json, anchor: string): string {
  return `${home.$id ?? ''}`.replace(/#$/, '') + anchor
}

function follow(start: unknown, pointer: string): unknown {
  return pointerSteps(decodeURIComponent(pointer.replace(/%2f/gi, '~1'))).reduce(
    (node, step) => Object(node)[step],
    start,
  )
}
