import { serveFile } from "../file/serve-file";

const handle = serveFile((outcome) => self.postMessage(outcome));
self.onmessage = ({ data }) => handle(data);
