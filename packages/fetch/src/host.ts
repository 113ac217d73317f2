import { type Host, toResponse, webReader, withRecorded } from '@withvars/core/adapter'

/** What `req.native` holds. */
export interface Native {
  request: Request
  /** The host's second argument, whatever that is. */
  context: unknown
  params: Readonly<Record<string, unknown>>
}

export type FetchHandler = (request: Request, context?: unknown) => Response | Promise<Response>

export const host: Host<Native, Response> = {
  ...webReader(({ request }: Native) => request),
  params: ({ params }) => params,
  isCatchAll: ({ params }, name) => Array.isArray(params[name]),
  send: (_native, answer) => toResponse(answer),
  sendResponse: (_native, response, recorded) => withRecorded(response, recorded),
}
