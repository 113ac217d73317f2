/** Gives a function the name of the one that it wraps, for stack traces and tracing tools. */
export function keepName<Wrapper>(wrapper: Wrapper, { name }: { name: string }): Wrapper {
  if (name && typeof wrapper === 'function')
    Reflect.defineProperty(wrapper, 'name', { value: name })
  return wrapper
}
