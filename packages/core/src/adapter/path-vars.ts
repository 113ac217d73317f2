import { isPlain } from '../base/copy.ts'

/** The path vars that we set on each instance. A schema may give the same one to the next request. */
const added = new WeakMap<object, Set<string>>()

/** An object schema drops the keys that it does not name, but the handler's type has every path var. */
export function withPathVars(vars: object, params: Record<string, string>): object {
  if (typeof vars !== 'object' || vars === null || isPlain(vars)) return { ...params, ...vars }
  // A copy would lose an instance's methods and private fields.
  const names = added.get(vars) ?? new Set()
  for (const [name, value] of Object.entries(params)) {
    if (name in vars && !names.has(name)) continue
    if (Reflect.set(vars, name, value)) added.set(vars, names.add(name))
  }
  return vars
}
