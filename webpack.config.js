const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const webpack = require("webpack");

const typescript = {
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  // `npm run typecheck` checks the types; doing it here too would double the build's time.
  module: { rules: [{ test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } }] },
};

const commandLine = {
  ...typescript,
  name: "cli",
  mode: "production",
  target: "node20",
  entry: { cli: "./src/cli/main.ts", "cli-worker": "./src/cli/worker.ts" },
  output: { path: path.resolve(__dirname, "dist") },
  optimization: { minimize: false },
  plugins: [new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "cli.js" })],
};

const workers = { solver: "./src/taskpane/workers/solver.ts", file: "./src/taskpane/workers/file.ts" };

/**
 * A page opened from disk may not start a worker from a file, only from text. So each worker's bundle becomes
 * a script that hands its own text to the page; see src/taskpane/workers/start.ts.
 */
function workersAsText(compiler) {
  const name = "workersAsText";
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    compilation.hooks.processAssets.tap({ name, stage: webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE }, () => {
      for (const worker of Object.keys(workers)) {
        const [file] = compilation.namedChunks.get(worker).files;
        compilation.updateAsset(file, (bundle) => {
          const script = `(self.workerSources ??= {}).${worker} = ${JSON.stringify(bundle.source().toString())};`;
          return new webpack.sources.RawSource(script);
        });
      }
    });
  });
}

const paneFolder = path.resolve(__dirname, process.env.PANE_DIR ?? "dist");

const pane = {
  ...typescript,
  name: "pane",
  mode: "production",
  target: ["web", "es2022"],
  // sax asks for Node's streams, and does without them.
  resolve: { ...typescript.resolve, fallback: { stream: false } },
  entry: { ...workers, taskpane: "./src/taskpane/main.tsx" },
  output: { path: paneFolder, filename: "pane/[name].js", publicPath: "" },
  optimization: {
    // With webpack 5.114's own minifier the page stays blank, and no error says why.
    minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.esbuildMinify, parallel: false })],
    splitChunks: {
      cacheGroups: {
        libraries: { name: "libraries", test: /node_modules/, chunks: ({ name }) => name === "taskpane" },
      },
    },
  },
  cache: {
    type: "filesystem",
    name: `pane${paneFolder.replace(/\W+/g, "-")}`,
    buildDependencies: { config: [__filename] },
  },
  performance: false,
  plugins: [
    workersAsText,
    // `hash` makes Office, which caches hard, fetch the scripts of a new release.
    new HtmlPlugin({ template: "src/taskpane/taskpane.html", filename: "taskpane.html", hash: true }),
    new CopyPlugin({ patterns: [{ from: "assets", to: "assets", noErrorOnMissing: true }] }),
  ],
};

module.exports = [commandLine, pane];
