import { defineConfig } from "vite";

export default defineConfig({
  // The page is served below a token, from one flat folder, under a policy that allows nothing inline.
  base: "./",
  build: { assetsDir: "", assetsInlineLimit: 0, modulePreload: false, license: { fileName: "licenses.md" } },
});
