import { Component } from './link.ts'

/** The schema of every refusal. */
export function createProblem(): Component {
  const text = { type: 'string' }
  const issue = {
    type: 'object',
    properties: {
      path: { type: 'array', items: { type: ['string', 'number'] } },
      message: text,
      in: { ...text, enum: ['query', 'header', 'cookie'] },
    },
    required: ['path', 'message'],
  }
  const problem = new Component('Problem', 'output')
  problem.schema = {
    type: 'object',
    properties: {
      type: text,
      title: text,
      status: { type: 'integer' },
      detail: text,
      issues: { type: 'array', items: issue },
      omittedIssues: { type: 'integer' },
    },
    required: ['title', 'status', 'detail'],
  }
  return problem
}
