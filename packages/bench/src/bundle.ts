import { build, type OutputChunk } from 'rolldown'
import { scratchFile } from './scratch.ts'

async function chunksOf(
  names: string,
  from: string,
  codeSplitting: boolean,
): Promise<OutputChunk[]> {
  const { output } = await build({
    input: scratchFile('entry.js', `export ${names} from '${from}'`),
    platform: 'node',
    write: false,
    output: { minify: true, comments: false, codeSplitting },
  })
  return output.filter((each) => each.type === 'chunk')
}

/** The minified code of `export names from 'from'`, with what core loads on demand. */
export async function bundle(names: string, from: string): Promise<string> {
  return (await chunksOf(names, from, false)).map(({ code }) => code).join('')
}

/** The part of it that is loaded at start-up, where the bundler splits code. */
export async function startUpCode(names: string, from: string): Promise<string> {
  const chunks = await chunksOf(names, from, true)
  const loaded = new Set(chunks.filter(({ isEntry }) => isEntry))
  // The loop also visits what it adds.
  for (const { imports } of loaded) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk)
  }
  return [...loaded].map(({ code }) => code).join('')
}
