// npm start [-- --no-trust]
const net = require("node:net");
const path = require("node:path");
const { parseArgs } = require("node:util");
const webpack = require("webpack");
const DevServer = require("webpack-dev-server");
const configs = require("../webpack.config");
const { AUTHORITY_FILE, localCertificate } = require("./certificate");
const { LOCAL_ADDRESS, MANIFEST_FILE } = require("./manifest");

const { hostname: HOST, port: PORT } = new URL(LOCAL_ADDRESS);
const PANE = `${LOCAL_ADDRESS}taskpane.html`;

const HOW_TO_LOAD = `
Portfolio Builder is served at ${PANE}
Load it into Excel once, from ${MANIFEST_FILE}

  Windows  1. Share the folder ${path.dirname(MANIFEST_FILE)} with yourself, and note its network path.
           2. In File > Options > Trust Center > Trust Center Settings > Trusted Add-in Catalogs,
              add that path and tick Show in Menu.
           3. Restart Excel. Choose Home > Add-ins > Advanced > Shared Folder > Portfolio Builder.

  Mac      1. Copy the manifest to ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef
              (create that folder if need be).
           2. Restart Excel. Choose Home > Add-ins > Portfolio Builder.

  Web      Choose Home > Add-ins > More Settings > Upload My Add-in, and pick the manifest.

Then choose Portfolio Builder on the Home tab. With no Excel, open the address above in a browser.
Press Ctrl+C to stop.`;

const HOW_TO_TRUST = `
Unless this computer already trusts the certificate, Excel will refuse the pane. Do one of these:
  - Have ${AUTHORITY_FILE} added to the trusted root certificates, and from then on use: npm start -- --no-trust
  - For Excel on the web, first open ${PANE} in the same browser and accept its warning.`;

/** The dev server would crash with a stack trace, and only after the certificate was dealt with. */
function requireFreePort() {
  return new Promise((resolve, reject) => {
    const probe = net.createServer().listen(PORT, HOST, () => probe.close(resolve));
    probe.on("error", ({ code }) => {
      reject(new Error(`Port ${PORT} cannot be used (${code}). Stop the program that is using it, and start again.`));
    });
  });
}

async function start() {
  const { values } = parseArgs({ options: { "no-trust": { type: "boolean" } } });
  await requireFreePort();
  const certificate = await localCertificate({ mayChangeTrustStore: !values["no-trust"] });
  const pane = configs.find(({ name }) => name === "pane");
  const compiler = webpack({ ...pane, infrastructureLogging: { level: "warn" } });
  const built = new Promise((resolve) => compiler.hooks.done.tap("start", resolve));
  const options = {
    host: HOST,
    port: Number(PORT),
    server: { type: "https", options: certificate.options },
    // Excel on the web loads the ribbon's icons from another origin, which is allowed only for a host that is listed.
    allowedHosts: [HOST],
    static: false,
    devMiddleware: { index: "taskpane.html", stats: "errors-warnings" },
    // The pane's content security policy allows no connection, so there is no live reload.
    client: false,
    hot: false,
    liveReload: false,
    webSocketServer: false,
  };
  console.log("Building the pane…");
  await new DevServer(options, compiler).start();
  if ((await built).hasErrors()) console.error("The pane did not build. It is built again when a source file changes.");
  console.log(certificate.isTrusted ? HOW_TO_LOAD : `${HOW_TO_LOAD}\n${HOW_TO_TRUST}`);
}

start().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
