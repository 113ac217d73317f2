/** The status for a value that fails its schema, by where it was sent. The order decides among several. */
export const DEFAULT_STATUSES: StatusByPlace = {
  path: 400,
  query: 400,
  header: 400,
  cookie: 400,
  body: 422,
}

export type StatusByPlace = Record<'path' | 'query' | 'header' | 'cookie' | 'body', number>

/** A number is the status for the path. */
export type InvalidStatus =
  number | { readonly [Place in keyof StatusByPlace]?: number | undefined }

/** The option `invalidStatus`, with its defaults filled in. */
export function statusesOf(option: InvalidStatus = {}): StatusByPlace {
  const given = Object.entries(typeof option === 'object' && option ? option : { path: option })
  return {
    ...DEFAULT_STATUSES,
    ...Object.fromEntries(given.filter(([, status]) => status !== undefined)),
  }
}
