// Compiles the AssemblyScript in this folder to built.json, which the solver imports. Does nothing if that is up to date.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL(".", import.meta.url));
const target = join(folder, "built.json");
const OPTIONS = ["-O3", "--runtime", "stub", "--use", "abort=", "--noAssert", "--outFile", "kernel.wasm"];

function fingerprintOfSources() {
  const hash = createHash("sha256");
  for (const file of readdirSync(folder, { recursive: true }).sort()) {
    if (/\.(ts|mjs)$/.test(file)) hash.update(readFileSync(join(folder, file)));
  }
  return hash.digest("hex");
}

async function compile(...features) {
  const { main } = await import("assemblyscript/asc");
  let binary;
  const { error } = await main(["index.ts", "--baseDir", folder, ...OPTIONS, ...features], {
    stderr: process.stderr,
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw error;
  return Buffer.from(binary).toString("base64");
}

const sources = fingerprintOfSources();
if (!existsSync(target) || JSON.parse(readFileSync(target, "utf8")).sources !== sources) {
  const built = { sources, withSimd: await compile("--enable", "simd"), plain: await compile() };
  writeFileSync(target, JSON.stringify(built));
}
