// An `import` of node:fs reads all of its lazy properties, which loads streams and promises at start-up.
export const fs = process.getBuiltinModule("node:fs");
export const paths = process.getBuiltinModule("node:path");
