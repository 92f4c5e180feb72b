import "@iconlayer/react/styles.css";
import "@acme/ui/styles.css";
import "./app.css";
import { createRoot } from "react-dom/client";
import { App } from "./app";

createRoot(document.getElementById("root")!).render(<App />);
