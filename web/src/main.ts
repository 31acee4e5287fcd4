import { createActions } from "./app/actions";
import { App } from "./app/app";
import { header } from "./app/header";
import { listenForDrops, listenForKeys } from "./app/input";
import { useConstructedStyleSheets } from "./editor/stylesheets";
import { catalogue } from "./engine/catalogue";
import { registerServiceWorker } from "./offline/register";
import { isPortable } from "./share/portable";
import { initTheme } from "./ui/theme";
import { toastArea } from "./ui/toast";

useConstructedStyleSheets();
initTheme();

const app = new App();
const actions = createActions(app);
document.getElementById("app")?.append(header(app, actions), app.element, toastArea);
listenForKeys(Object.values(actions));
listenForDrops(app);
void app.followAddress();

// The engine is fetched first, so that the service worker finds it in the browser's cache.
if (!isPortable) catalogue().then(registerServiceWorker, registerServiceWorker);
