import { build } from 'rolldown'
import { scratchFile } from './scratch.ts'

/** The minified code of `export names from 'from'`, with what core loads on demand. */
export async function bundle(names: string, from: string): Promise<string> {
  const { output } = await build({
    input: scratchFile('entry.js', `export ${names} from '${from}'`),
    platform: 'node',
    write: false,
    output: { minify: true, comments: false, codeSplitting: false },
  })
  return output[0].code
}
