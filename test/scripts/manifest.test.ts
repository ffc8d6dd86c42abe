import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { version } from "../../package.json";
import { LOCAL_ADDRESS, manifestFor, siteAddress } from "../../scripts/manifest";

const ROOT = resolve(__dirname, "../..");
const MANIFEST = readFileSync(`${ROOT}/manifest.xml`, "utf8");

const elementsOf = (xml) => [...new DOMParser().parseFromString(xml, "text/xml").getElementsByTagName("*")];
const valuesOf = (xml, attribute) => elementsOf(xml).flatMap((element) => element.getAttribute(attribute) || []);
const addressesIn = (xml) => valuesOf(xml, "DefaultValue").filter((value) => value.includes("://"));
const idOf = (xml) => elementsOf(xml).find(({ tagName }) => tagName === "Id").textContent;

function pngSize(address) {
  const png = readFileSync(`${ROOT}/${address.replace(LOCAL_ADDRESS, "")}`);
  return { format: png.toString("latin1", 1, 4), width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}

describe("manifest.xml", () => {
  test("Microsoft's tooling reads it as an Excel task pane of this version", () => {
    // office-addin-manifest does not load inside jest.
    const script = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("manifest.xml")
      .then((manifest) => console.log(JSON.stringify(manifest)))`;
    const manifest = JSON.parse(execFileSync(process.execPath, ["-e", script], { cwd: ROOT, encoding: "utf8" }));
    expect(manifest).toMatchObject({
      displayName: "Portfolio Builder",
      officeAppType: "TaskPaneApp",
      hosts: ["Workbook"],
      permissions: "ReadWriteDocument",
      version: `${version}.0`,
      defaultSettings: { sourceLocation: "https://localhost:3000/taskpane.html" },
    });
  });

  test("it asks for ExcelApi 1.9, and puts a button on the Home tab", () => {
    expect(MANIFEST).toContain('<Set Name="ExcelApi" MinVersion="1.9"/>');
    expect(MANIFEST).toMatch(/<OfficeTab id="TabHome">.*<Action xsi:type="ShowTaskpane">.*<\/OfficeTab>/s);
  });

  test("every resource that it refers to is defined, and none is left unused", () => {
    const resources = elementsOf(MANIFEST).filter((element) => element.prefix === "bt" && element.hasAttribute("id"));
    const defined = resources.map((element) => element.getAttribute("id"));
    expect([...new Set(valuesOf(MANIFEST, "resid"))].sort()).toEqual(defined.sort());
  });

  test("every icon is a PNG of the size that it is used at", () => {
    const elements = elementsOf(MANIFEST);
    const addressOf = (matches) => elements.find(matches).getAttribute("DefaultValue");
    const ribbonIcons = elements
      .filter((element) => element.hasAttribute("size"))
      .map((icon) => ({
        size: Number(icon.getAttribute("size")),
        address: addressOf((resource) => resource.getAttribute("id") === icon.getAttribute("resid")),
      }));
    expect(ribbonIcons.map(({ size }) => size)).toEqual(expect.arrayContaining([16, 32, 80]));
    for (const { size, address } of [
      ...ribbonIcons,
      { size: 32, address: addressOf(({ tagName }) => tagName === "IconUrl") },
      { size: 64, address: addressOf(({ tagName }) => tagName === "HighResolutionIconUrl") },
    ]) {
      expect(pngSize(address)).toEqual({ format: "PNG", width: size, height: size });
    }
  });
});

describe("the manifest for a site", () => {
  test.each([
    ["https://example.com", "https://example.com/"],
    ["https://example.com:8443/tools/portfolio", "https://example.com:8443/tools/portfolio/"],
    ["https://example.com/R&D tools/$&/", "https://example.com/R&D%20tools/$&/"],
  ])("for %s has every address under %s", (given, folder) => {
    const expected = addressesIn(MANIFEST).map((address) => folder + address.slice(LOCAL_ADDRESS.length));
    expect(addressesIn(manifestFor(siteAddress(given)))).toEqual(expected);
  });

  test("has an id of its own, which stays the same from one release to the next", () => {
    const ids = [MANIFEST, manifestFor("https://example.com/a/"), manifestFor("https://example.com/b/")].map(idOf);
    expect(new Set(ids).size).toBe(3);
    expect(ids[1]).toBe("2f96944c-9766-4eae-88f9-0b5d875296aa");
  });

  test.each([
    [["http://example.com/"], "not an HTTPS address"],
    [["example.com"], "not a web address"],
    [["https://example.com/taskpane.html"], "address of a folder"],
    [["https://example.com/?key=1"], "address of a folder"],
    [[], "Give the one address"],
  ])("is refused for %j", (commandLine, reason) => {
    const run = spawnSync(process.execPath, ["scripts/site.js", ...commandLine], { cwd: ROOT, encoding: "utf8" });
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  });
});
