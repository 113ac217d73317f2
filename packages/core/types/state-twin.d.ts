// The second declaration, which must be in a file of its own. See state.d.ts.
declare module '@withvars/state' {
  interface State {}
}
