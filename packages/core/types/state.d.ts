// Apps merge into `State` through core or any adapter. TypeScript copies an interface at its first
// merge, and two modules that re-export it would each make a copy and lose the other's fields. It
// makes no copy of one that is merged already, so this file and its twin declare it beforehand.
/// <reference path="./state-twin.d.ts" />

declare module '@withvars/state' {
  /** The type of `req.state`. Add your app's fields with `declare module`. */
  interface State {}
}
