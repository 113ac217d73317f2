import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript5'
import { expect, test } from 'vitest'
import { at, compile, versions } from './compilers.ts'

const packages = at('../..')
const ADAPTERS = ['express', 'koa', 'hono', 'fastify', 'fetch']
const PUBLIC = ['core', ...ADAPTERS, 'testing', 'openapi', 'json-schema']

/** The exports whose members each need an example too. */
const OWNERS = ['from', 'param', 'VarsRequest', 'VarsResponse', 'Group', 'TypedRoute', 'Client']

// The built declarations, since those are what a user's editor reads.
const entryOf = (name) => join(packages, name, 'dist/index.d.mts')
const program = ts.createProgram(PUBLIC.map(entryOf), { module: ts.ModuleKind.NodeNext, types: [] })
const checker = program.getTypeChecker()

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

/** A class may be exported as a type alone. */
const isValue = (symbol) =>
  resolved(symbol).flags & ts.SymbolFlags.Value &&
  !symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)

const exportsOf = (name) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryOf(name))))
    .map((symbol) => ({ name: symbol.name, symbol: resolved(symbol), isValue: isValue(symbol) }))

/** What `app` is in an example, by its package. In any other it is an Express app. */
const APPS = {
  express: "import('express').Express",
  koa: "import('koa')",
  hono: "import('hono').Hono",
  fastify: "import('fastify').FastifyInstance",
}

/** The names that an example may use without importing them, each with the line that supplies it. */
function preambleFor(owner) {
  const sources = [
    'testing',
    'openapi',
    'json-schema',
    ADAPTERS.includes(owner) ? owner : 'express',
  ]
  const imports = sources.flatMap((source) =>
    exportsOf(source).map(({ name, isValue }) => [
      name,
      `import ${isValue ? '' : 'type '}{ ${name} } from '@withvars/${source}'`,
    ]),
  )
  return Object.entries({
    ...Object.fromEntries(imports),
    z: "import { z } from 'zod'",
    app: `declare const app: ${APPS[owner] ?? APPS.express}`,
    req: "declare const req: import('@withvars/core').VarsRequest",
    res: "declare const res: import('@withvars/core').VarsResponse",
    routes: "declare const routes: import('@withvars/core').Route[]",
  })
}

/** The example, after a line for each name that it does not declare itself. */
function withPreamble(code, owner) {
  const declared = new Set()
  const visit = (node) => {
    if (node.name) declared.add(node.name.text)
    if (!ts.isExpression(node) && !ts.isFunctionLike(node)) ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest))
  const lines = preambleFor(owner).filter(([name]) => !declared.has(name))
  return `${lines.map(([, line]) => line).join('\n')}\n${code}\n`
}

/** Each `@example` in a source file, up to the next tag or the end of its comment. */
const examplesIn = (file) => {
  const text = readFileSync(join(packages, file), 'utf8')
  return [...text.matchAll(/(?<=\*\s+)@example\b(.*?)(?=^\s*\* @|\*\/)/gms)].map((found) => ({
    name: `${file.replaceAll(/[/\\]/g, '.')}.${text.slice(0, found.index).split('\n').length}.ts`,
    owner: file.split(/[/\\]/)[0],
    code: found[1].replaceAll(/^\s*\* ?/gm, '').replaceAll(/^```.*/gm, ''),
  }))
}

const examples = globSync(`{${PUBLIC}}/src/**/*.ts`, { cwd: packages }).flatMap(examplesIn)

test.each(versions)('TypeScript %s compiles every @example', (version) => {
  const scratch = at('../.scratch/doc-comments')
  rmSync(scratch, { recursive: true, force: true })
  mkdirSync(scratch, { recursive: true })
  // Each file is named for the source file and the line of its example.
  for (const { name, owner, code } of examples) {
    writeFileSync(join(scratch, name), withPreamble(code, owner))
  }
  const config = {
    extends: at('../../../tsconfig.base.json'),
    compilerOptions: { noUnusedLocals: false, noUnusedParameters: false },
  }
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(config))

  expect(examples.map(({ code }) => code).join()).toContain("show.match('/users/7')")
  expect(examples.filter(({ code }) => !code.trim())).toEqual([])
  expect(compile(version, scratch, 'tsconfig.json')).toMatchObject({ stdout: '', status: 0 })
})

const signaturesOf = (symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures()

/** An editor shows the comment on the name, or else that of the overload in use. */
function hasExample(symbol) {
  const shows = (each) => each.getJsDocTags(checker).some(({ name }) => name === 'example')
  const signatures = signaturesOf(symbol)
  return shows(symbol) || (signatures.length > 0 && signatures.every(shows))
}

/** Its own public members: not those that it inherits, nor the `~` keys that only types use. */
function membersOf(symbol) {
  const isType = symbol.flags & ts.SymbolFlags.Type
  const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol)
  const inherited = (type.getBaseTypes() ?? []).flatMap((base) => base.getProperties())
  return type.getProperties().filter((member) => {
    const flags = ts.getCombinedModifierFlags(member.declarations[0])
    return (
      /^[a-z]/i.test(member.name) &&
      !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
      !inherited.some(({ name }) => name === member.name)
    )
  })
}

test('every public function and member has an @example', () => {
  const names = new Map()
  for (const owner of PUBLIC) {
    for (const { name, symbol, isValue } of exportsOf(owner)) {
      // An adapter exports all of core again.
      if (names.has(symbol)) continue
      if (OWNERS.includes(name)) {
        for (const member of membersOf(symbol)) {
          if (!names.has(member)) names.set(member, `${name}.${member.name}`)
        }
      } else if (isValue) names.set(symbol, `${owner}: ${name}`)
    }
  }
  const all = [...names.values()]
  expect(OWNERS.filter((owner) => !all.some((name) => name.startsWith(`${owner}.`)))).toEqual([])

  const lacking = [...names].filter(([symbol]) => !hasExample(symbol)).map(([, name]) => name)
  expect(lacking).toEqual([])
})
