export { openViewer, type Viewer, type ViewerOptions } from "./view/open.ts";
