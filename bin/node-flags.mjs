/**
 * On a large machine, Node 24 lets its space for new objects grow by over 100 MB in each busy process.
 * The `start` and `cli` scripts of package.json repeat this.
 */
export const NODE_FLAGS = ["--max-semi-space-size=16"];
