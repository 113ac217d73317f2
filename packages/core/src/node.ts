export { toPathToRegexp } from './node/path-syntax.ts'
export { readBody } from './node/read-body.ts'
export { nodeReader } from './node/reader.ts'
export { mergeHeader, toReadable, writeAnswer, writeHeaders } from './node/write.ts'
