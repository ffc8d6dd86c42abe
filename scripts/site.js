// npm run site -- https://any/address/
const fs = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const { manifestFor, siteAddress } = require("./manifest");

const FOLDER = path.resolve(__dirname, "../site");
const USAGE = "Usage: npm run site -- https://tools.example.com/portfolio-builder/";

async function buildPane() {
  const webpack = promisify(require("webpack"));
  const pane = require("../webpack.config").find(({ name }) => name === "pane");
  const stats = await webpack({ ...pane, cache: false, output: { ...pane.output, path: FOLDER, clean: true } });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}

async function buildSite(address) {
  console.log("Building the pane…");
  await buildPane();
  fs.writeFileSync(path.join(FOLDER, "manifest.xml"), manifestFor(address));
  console.log(`Built ${FOLDER}

  1. Copy its contents to ${address}
  2. Check that ${address}taskpane.html opens in a browser.
  3. Deploy site/manifest.xml, as docs/deploy.md describes.`);
}

function addressFrom(commandLine) {
  try {
    if (commandLine.length !== 1) throw new Error("Give the one address that the site will have.");
    return siteAddress(commandLine[0]);
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

buildSite(addressFrom(process.argv.slice(2))).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
