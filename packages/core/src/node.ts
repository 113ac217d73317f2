export { breakOff } from './adapter/node/connection.ts'
export { addToHead, guardAgainstSecondAnswer } from './adapter/node/lend.ts'
export { toPathToRegexp } from './adapter/node/path-syntax.ts'
export { isCancelled, readBody } from './adapter/node/read-body.ts'
export { streamBody } from './adapter/node/read-chunks.ts'
export { nodeReader } from './adapter/node/reader.ts'
export {
  encodeUnsafe,
  hasSpellings,
  hasUnencodedLiteral,
  otherSpellings,
  respell,
} from './adapter/node/spelling.ts'
export { closeIfUnread } from './adapter/node/unread-body.ts'
export { mergeHeader, toReadable, writeAnswer, writeHeaders } from './adapter/node/write.ts'
