import { serve } from "../../engine/serve";

const handle = serve((message) => self.postMessage(message));
self.onmessage = ({ data }) => handle(data);
