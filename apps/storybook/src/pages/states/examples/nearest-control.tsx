import "@iconlayer/react/styles.css";
import { useState } from "react";
import { Icon, IconProvider } from "../../../kit/icons";

export default function NearestControl() {
  const [current, setCurrent] = useState("Invoices");
  return (
    <IconProvider size="md" states={{ selected: "active" }}>
      <ul className="list narrow">
        {["Invoices", "Contracts"].map((folder) => (
          <li key={folder} aria-current={folder === current}>
            <Icon name="folder" />
            <button className="row-button" onClick={() => setCurrent(folder)}>
              {folder}
            </button>
            <button className="icon-button end" aria-label={`Delete ${folder}`}>
              <Icon name="delete" />
            </button>
          </li>
        ))}
      </ul>
    </IconProvider>
  );
}
