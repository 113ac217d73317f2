import { check } from '../../base/check.ts'
import { contentOf } from '../../request/body/body.ts'
import { parseContentType } from '../../request/body/content-type.ts'
import { openStream } from '../../request/body/stream.ts'
import { checkNoMore } from '../read/lost-guards.ts'
import type { Source } from '../read/origin.ts'
import { declareVar } from './declare.ts'

type StreamVar<Type> = Source<'request', unknown, ReadableStream<Uint8Array>, { type: Type }> & {
  readonly '~from': { readonly isBody: true }
}

export function streamVar<Type extends string = 'application/octet-stream'>(
  ...args: [type?: Type]
): StreamVar<Type> {
  const [type] = args
  checkNoMore('from.stream()', args, 1)
  const isType = typeof type === 'string' && /^[^\s/;,]+\/[^\s/;,]+\s*(;|$)/.test(type)
  check(
    type === undefined || isType,
    `from.stream() takes one content type, such as 'image/png' or 'image/*', not ${type}`,
  )
  const media = type && parseContentType(type).media
  return declareVar({
    in: 'request',
    isBody: true,
    type: media,
    read: (req) => openStream(contentOf(req), media),
    openapi: undefined,
  })
}
