// Makes sure that the programs which the tests drive are on this machine, and installs those that are not.
const { execFileSync, spawnSync } = require("node:child_process");
const { require: requireTypeScript } = require("tsx/cjs/api");

const { findChromium } = requireTypeScript("../test/support/browser/chromium.ts", __filename);
const { findLibreOffice } = requireTypeScript("../test/support/libreoffice.ts", __filename);

const TOOLS = [
  { name: "Chromium", find: findChromium, apt: "chromium", brew: "google-chrome", winget: "Google.Chrome" },
  {
    name: "LibreOffice",
    find: findLibreOffice,
    apt: "libreoffice-calc",
    brew: "libreoffice",
    winget: "TheDocumentFoundation.LibreOffice",
  },
];

function isMissing({ find }) {
  try {
    return !find();
  } catch {
    return true;
  }
}

function has(command) {
  return !spawnSync(command, ["--version"], { stdio: "ignore" }).error;
}

function installCommands(tools) {
  if (has("apt-get")) {
    const apt = [
      ...(process.getuid() === 0 ? [] : ["sudo"]),
      "env",
      "DEBIAN_FRONTEND=noninteractive",
      "apt-get",
      "-qq",
    ];
    const packages = [...tools.map((tool) => tool.apt), "fonts-liberation"];
    return [
      [...apt, "update"],
      [...apt, "install", "--no-install-recommends", ...packages],
    ];
  }
  if (has("brew")) return [["brew", "install", "--cask", ...tools.map((tool) => tool.brew)]];
  if (has("winget")) return tools.map((tool) => ["winget", "install", "--exact", "--id", tool.winget]);
  return [];
}

const missing = TOOLS.filter(isMissing);
for (const [command, ...words] of missing.length > 0 ? installCommands(missing) : []) {
  console.log(`Running: ${command} ${words.join(" ")}`);
  execFileSync(command, words, { stdio: "inherit" });
}
for (const { name } of missing.filter(isMissing)) {
  console.error(`The tests need ${name}. Install it, and run them again.`);
  process.exitCode = 1;
}
