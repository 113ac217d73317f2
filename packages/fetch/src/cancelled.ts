/**
 * Whether Node's own request says that the client left during its upload. Over HTTP/2,
 * @hono/node-server 1 ends such a body like a whole one, and may not abort the signal either.
 */
export function isCancelled(request: Request, context: unknown): boolean {
  return Object(Object(context).incoming ?? incomingIn(request)).aborted === true
}

/** Where that server keeps Node's request, for an app that passes on the `Request` alone. */
function incomingIn(request: Request): unknown {
  const keys = Object.getOwnPropertySymbols(request)
  const key = keys.find(({ description }) => description === 'incomingKey')
  return key && Reflect.get(request, key)
}
