import { withCore } from '../../tsdown.base.ts'

export default { ...withCore, entry: ['src/index.ts', 'src/adapter.ts', 'src/node.ts'] }
