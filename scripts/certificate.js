const { X509Certificate } = require("node:crypto");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const devCerts = require("office-addin-dev-certs");

/** Where office-addin-dev-certs keeps them. */
const FOLDER = path.join(os.homedir(), ".office-addin-dev-certs");
const FILES = {
  ca: path.join(FOLDER, "ca.crt"),
  cert: path.join(FOLDER, "localhost.crt"),
  key: path.join(FOLDER, "localhost.key"),
};

/** A certificate for localhost, and whether this computer is known to trust it. */
async function localCertificate({ mayChangeTrustStore }) {
  if (mayChangeTrustStore) {
    console.log("Checking that this computer trusts the certificate for localhost. It may ask for your consent.");
    try {
      return { options: await devCerts.getHttpsServerOptions(), isTrusted: true };
    } catch (error) {
      console.warn(`The trust store could not be changed: ${error.message.trim()}`);
    }
  }
  if (!hasCurrentCertificate()) {
    for (const file of Object.values(FILES)) fs.rmSync(file, { force: true });
    await devCerts.generateCertificates();
  }
  return { options: FILES, isTrusted: false };
}

function hasCurrentCertificate() {
  if (!Object.values(FILES).every((file) => fs.existsSync(file))) return false;
  return new Date(new X509Certificate(fs.readFileSync(FILES.cert)).validTo) > new Date();
}

module.exports = { AUTHORITY_FILE: FILES.ca, localCertificate };
