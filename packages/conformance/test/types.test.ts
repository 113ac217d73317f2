import { globSync, readFileSync } from 'node:fs'
import ts from 'typescript5'
import { expect, test } from 'vitest'
import { at, compile, versions } from './compilers.ts'

/** The errors that a file's comments announce. `first:` must be in the error's first line. */
const announcedIn = (file) =>
  readFileSync(at(`../types/${file}`), 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      const [, kind, text] = /^\/\/ (error|first): (.*)/.exec(line) ?? []
      if (!text) return []
      const pattern = new RegExp(`${kind === 'first' ? '^.*' : ''}${RegExp.escape(text)}`)
      return [[`${file}(${index + 2}`, expect.stringMatching(pattern)]]
    })

const expected = ['first-lines.ts', 'misuse.ts'].flatMap(announcedIn)

test.each(
  versions.flatMap((version) => [
    [version, 'tsconfig.json'],
    [version, 'tsconfig.older-hosts.json'],
  ]),
)('TypeScript %s with %s refuses the misuses, and nothing else', (version, project) => {
  const { stdout } = compile(version, at('../types'), project)
  const errors = stdout
    .split(/\n(?=\S)/)
    // After a mistake in the schema, the handler's parameters have no types.
    .filter((error) => !/^first-lines.*TS7006/.test(error))
    .map((error) => [error.split(',')[0], error])
  expect(errors).toEqual(expected)
})

/** What an editor shows for the last place in a file that starts with `text`. */
function hover(name, text) {
  const file = at(`../types/${name}`)
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] }
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '0',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
  })
  const info = service.getQuickInfoAtPosition(file, ts.sys.readFile(file).lastIndexOf(text))
  return ts.displayPartsToString(info.displayParts)
}

test('hovering over vars shows a flat object', () => {
  expect(hover('inference.ts', 'hovered').replace(/\s+/g, ' ')).toBe(
    '(parameter) hovered: { id: number; slug: string; }',
  )
})

test('hovering over a grouped route starts with its pattern, vars and responses', () => {
  const lines = hover('groups.ts', 'show = ').split('\n')
  expect(lines.slice(0, 11).map((line) => line.trim())).toEqual([
    'const show: GroupRoute<"GET /api/orgs/:org/articles/:id", {',
    'user: User;',
    'org: number;',
    'title: string;',
    'page: number;',
    'id: string;',
    '}, {',
    '403: null;',
    '200: z.ZodObject<{',
    'at: z.ZodDate;',
    '}, z.core.$strip>;',
  ])
  expect(lines.length).toBeLessThan(30)
})

test('no public type is any', () => {
  const files = globSync(at('../../*/dist/*.d.mts'))
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny)
  const parse = (file) => ts.createSourceFile(file, ts.sys.readFile(file), ts.ScriptTarget.Latest)
  expect(files.length).toBeGreaterThan(7)
  expect(files.filter((file) => hasAny(parse(file)))).toEqual([])
})
