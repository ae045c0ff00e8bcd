// A webpack loader that compiles TypeScript and carries the source map along.
const { transformSync } = require("esbuild");

module.exports = function stripTypes(source, earlierMap) {
  const map = typeof earlierMap === "string" ? earlierMap : JSON.stringify(earlierMap);
  const comment = map
    ? `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`
    : "";
  const options = { loader: "ts", target: "es2022", sourcemap: true, sourcefile: this.resourcePath };
  const result = transformSync(source + comment, options);
  this.callback(null, result.code, JSON.parse(result.map));
};
