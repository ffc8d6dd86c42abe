const path = require("node:path");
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

module.exports = [commandLine];
