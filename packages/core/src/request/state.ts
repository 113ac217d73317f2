/** The type of `req.state`. Add your app's fields with `declare module`. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be merged into
export interface State {}
