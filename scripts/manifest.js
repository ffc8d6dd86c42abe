// manifest.xml points at the development server. This makes its twin for any other address.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const MANIFEST_FILE = path.resolve(__dirname, "../manifest.xml");
const LOCAL_ADDRESS = "https://localhost:3000/";

/** The address of the site's folder, with its closing slash. Throws, in words for the user, if it will not do. */
function siteAddress(text) {
  if (!URL.canParse(text)) throw new Error(`"${text}" is not a web address.`);
  const url = new URL(text);
  if (url.protocol !== "https:") throw new Error(`"${text}" is not an HTTPS address, and Office loads no other kind.`);
  if (url.search || url.hash || url.username || url.password || /\.html?$/i.test(url.pathname)) {
    throw new Error(`Give the address of a folder, with no page, password, "?" or "#" in it.`);
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

/** The same for each release at one address, so Office sees an update; different at another, so both can be loaded. */
function addInId(address) {
  const digest = createHash("sha256").update(`Portfolio Builder at ${address}`).digest("hex");
  return digest.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5");
}

function manifestFor(address) {
  return fs
    .readFileSync(MANIFEST_FILE, "utf8")
    .replace(/<Id>.*<\/Id>/, `<Id>${addInId(address)}</Id>`)
    .replaceAll(LOCAL_ADDRESS, () => address.replaceAll("&", "&amp;"));
}

module.exports = { LOCAL_ADDRESS, MANIFEST_FILE, manifestFor, siteAddress };
