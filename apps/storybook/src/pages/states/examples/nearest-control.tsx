import "@iconlayer/react/styles.css";
import { Icon, IconProvider } from "../../../kit/icons";

export default function NearestControl() {
  return (
    <IconProvider size="md" states={{ selected: "active" }}>
      <ul className="list narrow">
        {["Invoices", "Contracts"].map((folder, index) => (
          <li key={folder} aria-current={index === 0}>
            <Icon name="folder" /> {folder}
            <button className="icon-button end" aria-label={`Delete ${folder}`}>
              <Icon name="delete" />
            </button>
          </li>
        ))}
      </ul>
    </IconProvider>
  );
}
