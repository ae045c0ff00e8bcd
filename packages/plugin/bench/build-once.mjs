// Builds a generated project once and prints the milliseconds, loading the bundler and the plugin included.
const BUILDS = {
  async esbuild(root, plugins) {
    const { build } = await import("esbuild");
    const output = { outdir: "out", bundle: true, format: "esm", target: "es2022", sourcemap: true };
    await build({
      absWorkingDir: root,
      entryPoints: ["src/main.ts"],
      external: ["logweave"],
      ...output,
      plugins,
    });
  },
  async vite(root, plugins) {
    const { build } = await import("vite");
    const lib = { entry: "src/main.ts", formats: ["es"], fileName: () => "main.js" };
    const output = {
      outDir: "out",
      minify: false,
      sourcemap: true,
      lib,
      rolldownOptions: { external: ["logweave"] },
    };
    await build({ root, configFile: false, logLevel: "error", build: output, plugins });
  },
};

const [bundler, root, optionsText] = process.argv.slice(2);
if (!Object.hasOwn(BUILDS, bundler))
  throw new TypeError(`--bundler takes ${Object.keys(BUILDS).join(" or ")}`);
const options = JSON.parse(optionsText);

const start = performance.now();
const plugins = options ? [(await import(`@logweave/plugin/${bundler}`)).default(options)] : [];
await BUILDS[bundler](root, plugins);
console.log(performance.now() - start);
