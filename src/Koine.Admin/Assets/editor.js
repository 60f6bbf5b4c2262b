// The editor's entry point. Each module listens for the elements that it serves, and does nothing on screens without them.
import "./shell.js";
import "./forms.js";
import "./grid.js";
import "./bulk.js";
import "./panel.js";
import "./fill.js";
import "./record.js";
import "./framed.js";
