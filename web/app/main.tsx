import "./styles/theme.css";
import "./styles/base.css";
import "./styles/shell.css";
import "./styles/overlays.css";
import "./styles/help.css";
import "./styles/typeset.css";
import "./styles/answer.css";
import "./styles/solutions.css";
import "./styles/working.css";
import "./styles/table.css";
import "./styles/columns.css";
import "./styles/print.css";
import { render } from "preact";
import { App } from "./App.tsx";

render(<App />, document.getElementById("page") as HTMLElement);
