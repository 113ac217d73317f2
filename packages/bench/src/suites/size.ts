import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'rolldown'
import { type Report, type Settings, table } from '../report.ts'

export async function size({ frameworks }: Settings): Promise<Report> {
  const rows: string[][] = []
  for (const framework of frameworks) {
    const name = `@withvars/${framework}`
    const input = fileURLToPath(import.meta.resolve(name))
    const { output } = await build({
      input,
      platform: 'node',
      write: false,
      output: { minify: true },
    })
    const sizes = [Buffer.from(output[0].code), gzipSync(output[0].code, { level: 9 })]
    rows.push([name, ...sizes.map(({ length }) => `${(length / 1000).toFixed(2)} kB`)])
  }
  return { text: table(['Every export, with core and cookie', 'Minified', 'Gzipped'], rows) }
}
